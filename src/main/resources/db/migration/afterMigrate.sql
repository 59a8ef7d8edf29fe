-- Gives each table the triggers that fill change_log. Flyway runs this at every start, so a new
-- table is covered without further work, and a trigger that was dropped or disabled comes back.
do $$
declare
    -- No response to an anonymous caller depends on these, so a change to them drops nothing.
    unwatched constant text[] := '{
        borrower, event, event_head, event_outbox, flyway_schema_history, import_job, import_note,
        import_problem, imported_author, imported_copy, imported_entry, job_change, job_selection,
        key_rebuild, library_entry, password, previewed_entry, primary_term, receipt, request_turn,
        reservation, revision, scheduled_backup, set_aside_row, stock_movement, token}';
    wanted record;
begin
    -- A restore first migrates only as far as its backup.
    if to_regclass('change_log') is null then
        return;
    end if;
    -- Nodes that start together take turns.
    perform pg_advisory_xact_lock('change_log'::regclass::oid::bigint);

    for wanted in
        with own_rule (table_name, coarse_events, fine_events, fine_function) as (values
            ('book', 'insert or delete or truncate', 'update', 'log_book_change'),
            ('copy', 'insert or delete or truncate', 'update', 'log_copy_change'),
            ('reservation_line', 'truncate', 'insert or update or delete', 'log_hold_change'),
            ('loan', 'truncate', 'insert or update or delete', 'log_loan_change'),
            -- A node may not have read the rows that are removed.
            ('change_log', 'delete or truncate', null, null))
        select ours.oid::regclass as target, needed.*
        from pg_class ours
        join pg_class log on log.oid = 'change_log'::regclass
                         and (log.relnamespace, log.relowner) = (ours.relnamespace, ours.relowner)
        left join own_rule on table_name = ours.relname,
        lateral (values
            ('log_any_change', coalesce(coarse_events, 'insert or update or delete or truncate'), 'statement'),
            (fine_function, fine_events, 'row')) needed (name, events, each_of)
        where ours.relkind = 'r' and ours.relname <> all(unwatched) and needed.name is not null
          and not exists (select from pg_trigger
                          where tgrelid = ours.oid and tgname = needed.name and tgenabled = 'A')
    loop
        execute format('create or replace trigger %1$I after %2$s on %3$s for each %4$s execute function %1$I()',
                       wanted.name, wanted.events, wanted.target, wanted.each_of);
        -- Also in a session that has switched ordinary triggers off, as bulk loaders do.
        execute format('alter table %s enable always trigger %I', wanted.target, wanted.name);
    end loop;
end $$;
