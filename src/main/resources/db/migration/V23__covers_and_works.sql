-- An uploaded image. Its name is the hash of its bytes, and the extension of its type.
create table cover_image (
    name       text collate "C" primary key,
    bytes      bytea not null,
    stored_at  timestamptz not null default now()
);

-- Images do not compress, and a part of an uncompressed value can be read without the rest.
alter table cover_image alter bytes set storage external;

-- A book's last row is its cover. The rows stay here while their book is in the trash.
create table cover_change (
    id       bigint primary key default nextval('node_id'),
    book_id  bigint not null,
    -- Both are null if the cover was removed.
    large    text collate "C" references cover_image,
    small    text collate "C" references cover_image,
    at       timestamptz not null,
    user_id  bigint references user_account on delete set null,
    -- The earlier row that a merge has repeated, to make it the last one.
    copy_of  bigint references cover_change on delete set null
);

create index cover_change_of_book on cover_change (book_id, id);
create index cover_change_by_large on cover_change (large);
create index cover_change_by_small on cover_change (small);
create index cover_change_by_copy on cover_change (copy_of) where copy_of is not null;

-- Books with one key are editions of one work. The rows stay here while their book is in the trash.
create table edition_link (
    id             bigint primary key default nextval('node_id'),
    book_id        bigint not null,
    -- Null if an editor has unlinked the book, which no import then links again.
    key            text collate "C",
    import_job_id  bigint,
    -- The key that unlinking took away, and the book that was unlinked. Undoing a merge into that book gives the key back.
    cut_key        text collate "C",
    cut_from       bigint
);

create index edition_link_of_book on edition_link (book_id, key);
create index edition_link_by_key on edition_link (key, book_id);
create index edition_link_of_import on edition_link (import_job_id, book_id) where import_job_id is not null;

-- These two follow from edition_link. See the class Grouping.
create table work (
    id bigint primary key default nextval('node_id')
);

create table edition (
    book_id  bigint primary key,
    work_id  bigint not null references work
);

create index edition_of_work on edition (work_id, book_id);

-- An editor has decided that the books with one decision are different books.
create table distinct_mark (
    id        bigint primary key default nextval('node_id'),
    book_id   bigint not null,
    decision  bigint not null
);

create index distinct_mark_of_book on distinct_mark (book_id, decision);

-- Search entries gain the words of genres and publishers.
delete from key_rebuild;
insert into key_rebuild select 0 where exists (select from book);
