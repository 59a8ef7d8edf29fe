-- One row. An editable export names it, so that its rows are never applied to another catalogue.
create table catalogue (
    id bigint primary key
);

insert into catalogue select cast(cast('x' || right(md5(cast(gen_random_uuid() as text)), 16) as bit(64)) as bigint);

alter table import_job
    add kind text not null default 'IMPORT',
    -- ADD or COUNT if the file's quantities were relative. Undoing such a job keeps later sales.
    add stock_mode text not null default 'SET',
    -- For a delivery, a digest of its file and sheet.
    add delivery text,
    add change_count integer not null default 0,
    -- For each field, in how many known books it was changed.
    add changed_fields text[] not null default '{}',
    add changed_field_counts integer[] not null default '{}';

update import_job set kind = 'UNDO' where undone_job_id is not null or format = 'an undo';

create index import_job_by_delivery on import_job (delivery) where delivery is not null;

-- What a job did to a book, or would do. The arrays are those of a revision.
create table job_change (
    job_id      bigint not null references import_job on delete cascade,
    position    integer not null,
    line        integer,
    kind        text not null,
    -- Null for a book that a dry run would add.
    book_id     bigint,
    title       text not null,
    currency    text,
    fields      text[] not null,
    old_values  text[] not null,
    new_values  text[] not null,
    primary key (job_id, position)
);

-- The books that a running bulk edit has chosen, in parts.
create table job_selection (
    job_id    bigint not null references import_job on delete cascade,
    part      integer not null,
    book_ids  bigint[] not null,
    primary key (job_id, part)
);

create or replace function drop_import_notes() returns trigger language plpgsql as $$
begin
    delete from import_note where job_id = new.id;
    delete from job_selection where job_id = new.id;
    return null;
end $$;

create function drop_private_changes() returns trigger language plpgsql as $$
begin
    delete from job_change where job_id in (select id from import_job where library_owner_id = old.id);
    return old;
end $$;

create trigger drop_private_changes before delete on user_account
    for each row execute function drop_private_changes();

-- The bulk edit that deleted the book.
alter table deleted_book add job_id bigint;

create index deleted_book_of_job on deleted_book (job_id, id) where job_id is not null;
