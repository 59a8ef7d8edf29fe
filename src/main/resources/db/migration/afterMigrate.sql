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

    -- The functions write to this schema's log, whatever role and search path the writer has.
    for wanted in
        select p.oid::regprocedure as name, path
        from pg_proc p
        join pg_class log on log.oid = 'change_log'::regclass and log.relnamespace = pronamespace,
        concat(pronamespace::regnamespace, ', pg_temp') path
        where proname like 'log\_%\_change' and proowner = log.relowner
          and proconfig is distinct from array['search_path=' || path]
    loop
        execute format('alter function %s security definer set search_path = %s', wanted.name, wanted.path);
    end loop;

    for wanted in
        with own_rule (table_name, coarse_events, fine_events, fine_function) as (values
            ('book', 'insert or delete', 'update', 'log_book_change'),
            ('copy', 'insert or delete', 'update', 'log_copy_change'),
            ('reservation_line', null, 'insert or update or delete', 'log_hold_change'),
            ('loan', null, 'insert or update or delete', 'log_loan_change'),
            -- A node may not have read the rows that are removed.
            ('change_log', 'delete', null, null))
        select ours.oid::regclass as target, needed.*
        from pg_class ours
        join pg_class log on log.oid = 'change_log'::regclass
                         and (log.relnamespace, log.relowner) = (ours.relnamespace, ours.relowner)
        left join own_rule on table_name = ours.relname,
        lateral (select case when table_name is null then 'insert or update or delete' else coarse_events end)
            coarse (events),
        -- "Always" includes a session that has switched ordinary triggers off, as bulk loaders do.
        lateral (values
            ('log_any_change', 'log_any_change', concat_ws(' or ', coarse.events, 'truncate'), 'statement', 'always'),
            (fine_function, fine_function, fine_events, 'row', 'always'),
            -- Logical replication fires no statement triggers.
            ('log_replicated_change', 'log_any_change', coarse.events, 'row', 'replica'))
            needed (name, calls, events, each_of, fires)
        where ours.relkind = 'r' and ours.relname <> all(unwatched) and needed.events is not null
          and not exists (select from pg_trigger where tgrelid = ours.oid and tgname = needed.name
                                                   and tgenabled::text = upper(left(needed.fires, 1)))
    loop
        execute format('create or replace trigger %I after %s on %s for each %s execute function %I()',
                       wanted.name, wanted.events, wanted.target, wanted.each_of, wanted.calls);
        execute format('alter table %s enable %s trigger %I', wanted.target, wanted.fires, wanted.name);
    end loop;
end $$;
