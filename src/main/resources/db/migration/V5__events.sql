-- A change writes its event here, in its own transaction. Triggers do it, so none can forget.
create table event_outbox (
    id          bigint generated always as identity,
    topic       text not null,
    kind        text not null,
    subject_id  bigint not null,
    -- The book of a review.
    parent_id   bigint
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 10000);

-- Transactions commit in another order than they draw numbers, so the outbox's ids are no cursors.
-- An event gets its position only after its commit: positions have no gaps, and none appears late.
create table event (
    position      bigint primary key,
    topic         text not null,
    kind          text not null,
    subject_id    bigint not null,
    parent_id     bigint,
    published_at  timestamptz not null
);

-- One row. It outlives the events, and its lock makes the nodes publish in turn.
create table event_head (
    only_row       boolean primary key default true check (only_row),
    last_position  bigint not null
);
insert into event_head (last_position) values (0);

-- Moves every committed event from the outbox to the log, and returns the last position.
create function publish_events() returns bigint language plpgsql as $$
declare
    head bigint;
    moved bigint;
begin
    if exists (select from event_outbox) then
        select last_position into head from event_head for update;
        with committed as (delete from event_outbox returning *)
        insert into event
        select head + row_number() over (order by id), topic, kind, subject_id, parent_id, statement_timestamp()
        from committed;
        get diagnostics moved = row_count;
        update event_head set last_position = head + moved where moved > 0;
    end if;
    return (select last_position from event_head);
end $$;

-- Its arguments are the topic and the kind.
create function announce_rows() returns trigger language plpgsql as $$
begin
    insert into event_outbox (topic, kind, subject_id) select tg_argv[0], tg_argv[1], id from changed order by id;
    return null;
end $$;

create function announce_update() returns trigger language plpgsql as $$
begin
    insert into event_outbox (topic, kind, subject_id) values (tg_argv[0], 'UPDATED', new.id);
    return null;
end $$;

create function announce_reviews() returns trigger language plpgsql as $$
begin
    insert into event_outbox (topic, kind, subject_id, parent_id)
    select 'review', 'ADDED', id, book_id from changed order by id;
    return null;
end $$;

create trigger announce_added after insert on book referencing new table as changed
    for each statement execute function announce_rows('book', 'ADDED');
-- By version, because new review totals are no change of the book.
create trigger announce_updated after update on book
    for each row when (old.version <> new.version) execute function announce_update('book');
create trigger announce_deleted after delete on book referencing old table as changed
    for each statement execute function announce_rows('book', 'DELETED');

create trigger announce_added after insert on review referencing new table as changed
    for each statement execute function announce_reviews();

create trigger announce_updated after update on user_account
    for each row execute function announce_update('user');
create trigger announce_deleted after delete on user_account referencing old table as changed
    for each statement execute function announce_rows('user', 'DELETED');
