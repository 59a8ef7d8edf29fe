-- Tells the response cache of each node what a transaction has changed. See the class ChangeLog.
-- The key starts with the transaction, so writers never wait for each other here.
create table change_log (
    xid      xid8 not null default pg_current_xact_id(),
    -- A book or a copy whose availability has changed. 0 stands for any other change.
    node_id  bigint not null,
    primary key (xid, node_id)
);

-- The books and copies whose availability changes at a known time, without a transaction.
create view timed_change as
select held_until as at, book_id, copy_id from reservation_line where held_until is not null;

-- afterMigrate.sql attaches the following functions to the tables.
create function log_any_change() returns trigger language plpgsql as $$
begin
    insert into change_log (node_id) values (0) on conflict do nothing;
    return null;
end $$;

create function log_book_change() returns trigger language plpgsql as $$
begin
    -- A sale changes these three columns. The comparison covers all others, future ones too.
    old.stock := new.stock;
    old.version := new.version;
    old.updated_at := new.updated_at;
    insert into change_log (node_id) values (case when old *= new then new.id else 0 end)
    on conflict do nothing;
    return null;
end $$;

create function log_copy_change() returns trigger language plpgsql as $$
begin
    old.state := new.state;
    old.version := new.version;
    old.was_used := new.was_used;
    insert into change_log (node_id) values (case when old *= new then new.id else 0 end), (new.book_id)
    on conflict do nothing;
    return null;
end $$;

create function log_hold_change() returns trigger language plpgsql as $$
begin
    insert into change_log (node_id)
    select id from (values (old.book_id), (old.copy_id), (new.book_id), (new.copy_id)) changed (id)
    where id is not null
    on conflict do nothing;
    return null;
end $$;

create function log_loan_change() returns trigger language plpgsql as $$
begin
    insert into change_log (node_id)
    select id from (values (old.copy_id), (new.copy_id)) changed (id) where id is not null
    on conflict do nothing;
    return null;
end $$;
