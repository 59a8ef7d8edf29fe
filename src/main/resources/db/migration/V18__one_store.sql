-- BookStore now writes every column of book_search. Only the number of reviews changes without it.
drop trigger copy_from_book on book_search;
drop trigger renew_search_entry on book;
drop function copy_from_book, renew_search_entry;

-- A plan that is made while the tables are empty must not scan them, because it outlasts an import.
create function count_reviews_in_renown() returns trigger language plpgsql set enable_seqscan = off as $$
begin
    update book_search set renown = coalesce(new.popularity, 0)::bigint + new.review_count where book_id = new.id;
    return null;
end $$;

create trigger count_reviews_in_renown after update of review_count on book
    for each row when (old.review_count <> new.review_count) execute function count_reviews_in_renown();

-- What a book shows can change without a new version, as when its author is renamed.
drop trigger announce_updated on book;
create trigger announce_updated after update on book
    for each row when (old.version <> new.version or old.updated_at <> new.updated_at)
    execute function announce_update('book');

alter table revision
    -- RESTORE, MERGE or UNMERGE: what happened to the book besides a change of its values.
    add occasion text,
    -- For a merge, the duplicate, and those of its values that the survivor did not get.
    add merged_id bigint,
    add left_behind text[];

update revision set occasion = 'RESTORE' where reason = 'Restored from the trash' and fields = '{}';
update revision set occasion = 'MERGE', merged_id = old_id
from merged_id where reason = 'Merged with book ' || old_id;

-- A merge that can still be undone. See the class BookMerge.
create table book_merge (
    duplicate_id          bigint primary key,
    survivor_id           bigint not null,
    survivor_version      integer not null,
    merged_at             timestamptz not null,
    duplicate_version     integer not null,
    duplicate_created_at  timestamptz not null,
    earlier_ids           bigint[] not null,
    -- See the class BookSnapshot.
    duplicate             text[] not null,
    survivor_before       text[] not null,
    survivor_after        text[] not null
);

create index book_merge_of_survivor on book_merge (survivor_id, survivor_version);
create index book_merge_by_age on book_merge (merged_at);

-- The duplicate of the merge that wrote the row. Null for a merge that cannot be undone.
alter table former_book add merged_id bigint;

-- Rows of other tables that wait for their book to come back. See the class SetAside.
create table set_aside_row (
    id         bigint generated always as identity primary key,
    book_id    bigint not null,
    reason     text not null,
    source     text not null,
    row_id     bigint not null,
    -- The row without its book and its user.
    content    jsonb,
    -- At most one of these holds the row's user, so that deleting an account reaches it.
    owner_id   bigint references user_account on delete cascade,
    signer_id  bigint references user_account on delete set null
);

create index set_aside_row_of_book on set_aside_row (book_id, source, row_id);
create index set_aside_row_of_owner on set_aside_row (owner_id) where owner_id is not null;
create index set_aside_row_of_signer on set_aside_row (signer_id) where signer_id is not null;

insert into set_aside_row (book_id, reason, source, row_id, content, signer_id)
select book_id, 'TRASHED', 'review', id, to_jsonb(review) - 'book_id' - 'user_id', user_id
from deleted_review review;

insert into set_aside_row (book_id, reason, source, row_id, content, owner_id)
select book_id, 'TRASHED', 'library_entry', id, to_jsonb(entry) - 'book_id' - 'user_id', user_id
from deleted_library_entry entry;

drop table deleted_review, deleted_library_entry;

-- What an import did to an entry waits with the entry, and must not come back without its job.
create function drop_set_aside_imports() returns trigger language plpgsql as $$
begin
    delete from set_aside_row
    where source = 'imported_entry' and cast(content ->> 'job_id' as bigint) in (select id from gone);
    return null;
end $$;

create trigger drop_set_aside_imports after delete on import_job referencing old table as gone
    for each statement execute function drop_set_aside_imports();

-- The result of a mutation that had an idempotency key. See the class IdempotencyKeys.
create table receipt (
    id               bigint primary key default nextval('node_id'),
    user_id          bigint not null references user_account on delete cascade,
    idempotency_key  text collate "C" not null,
    request_digest   text not null,
    -- JSON.
    result           text not null,
    created_at       timestamptz not null,
    unique (user_id, idempotency_key)
);

create index receipt_by_age on receipt (created_at);

insert into receipt
select id, user_id, idempotency_key, changes_digest,
       (select json_build_object('levels', json_agg(json_build_object('bookId', book_id, 'stock', stock) order by place))
        from unnest(book_ids, stocks) with ordinality level (book_id, stock, place)),
       created_at
from stock_receipt;

drop table stock_receipt;

-- The names of a workbook's sheets.
alter table import_job add sheets text[] not null default '{}';

create index import_job_undoing on import_job (undone_job_id) where undone_job_id is not null;
