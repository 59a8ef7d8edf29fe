-- The user into whose library an import went, also in a job that undoes it. Only they may see what
-- the job says about books. It has no foreign key, so that the job stays private without them.
alter table import_job add library_owner_id bigint;

-- Earlier jobs did not record the option, but it shows in their counts or in their columns.
update import_job set library_owner_id = coalesce(user_id, 0)
where undone_job_id is null
  and (by_reader or library_entries > 0
       or column_fields && '{READING_STATUS, SHELVES, DATE_ADDED, DATE_STARTED, DATE_FINISHED, READS,
                             READ_COUNT, OWNED, CURRENT_PAGE, PRIVATE_NOTES}');
update import_job undo set library_owner_id = undone.library_owner_id
from import_job undone where undone.id = undo.undone_job_id and undone.library_owner_id is not null;

-- A library is deleted with its account, and so is what the jobs of an editor say about it.
create or replace function drop_reader_jobs() returns trigger language plpgsql as $$
begin
    delete from import_job where user_id = old.id and by_reader;
    delete from import_problem where job_id in (select id from import_job where library_owner_id = old.id);
    update import_job
    set first_books = null, column_headers = '{}', column_fields = '{}', column_samples = '{}', error = null
    where library_owner_id = old.id;
    return old;
end $$;
