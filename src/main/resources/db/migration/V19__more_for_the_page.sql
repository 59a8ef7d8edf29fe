-- The main ISBN and the further ones, so that a scan finds a book in the trash.
alter table deleted_book add isbns text[] collate "C" not null default '{}';

update deleted_book set isbns = array_remove(isbn || array(
    select (regexp_matches(field, '(?:^identifiers: |\n)isbn:(\d{13})', 'g'))[1]
    from unnest(snapshot) field where starts_with(field, 'identifiers: ')), null);

create index deleted_book_by_isbn on deleted_book using gin (isbns);

-- The title of the row that the problem is about.
alter table import_problem add title text;

-- Like the other arrays of a job's columns. They are empty for earlier jobs.
alter table import_job
    add column_positions integer[] not null default '{}',
    add column_rivals text[] not null default '{}';

-- As before, and it also clears the new columns that could name a book.
create or replace function drop_reader_jobs() returns trigger language plpgsql as $$
begin
    delete from import_job where user_id = old.id and by_reader;
    delete from import_problem where job_id in (select id from import_job where library_owner_id = old.id);
    update import_job
    set first_books = null, column_headers = '{}', column_fields = '{}', column_samples = '{}', column_positions = '{}',
        column_rivals = '{}', sheets = '{}', error = null
    where library_owner_id = old.id;
    return old;
end $$;

-- The books whose library entries a dry run would add or change.
create table previewed_entry (
    job_id   bigint not null references import_job on delete cascade,
    book_id  bigint not null,
    line     integer not null,
    user_id  bigint not null references user_account on delete cascade,
    primary key (job_id, book_id)
);

create index previewed_entry_of_user on previewed_entry (user_id);
