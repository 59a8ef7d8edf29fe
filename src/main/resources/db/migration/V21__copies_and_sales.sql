-- A copy has no foreign key to its book, because it stays here while that is in the trash. So it keeps its barcode.
create table copy (
    id           bigint primary key default nextval('node_id'),
    version      integer not null,
    book_id      bigint not null,
    barcode      text collate "C" not null unique,
    -- Never RESERVED: that follows from live_hold, so that it ends by the clock alone.
    state        text not null,
    condition    text,
    location     text,
    price_cents  integer check (price_cents >= 0),
    cost_cents   integer check (cost_cents >= 0),
    currency     text,
    attributes   text[] not null,
    -- Whether it has ever been sold or lent.
    was_used     boolean not null,
    -- For a copy from a row without a barcode, what tells that row when it is imported again.
    row_digest   text
);

create index copy_of_book on copy (book_id, id);

create sequence barcode_number start 20000001;

-- The copies that an import has added or changed, for its undo.
create table imported_copy (
    job_id   bigint not null references import_job on delete cascade,
    copy_id  bigint not null references copy on delete cascade,
    -- The copy's version after the import, and its values before as JSON. Those are null if it was added.
    version  integer not null,
    before   text,
    primary key (job_id, copy_id)
);

create index imported_copy_by_copy on imported_copy (copy_id);

alter table import_job
    add copies integer not null default 0,
    add lists_copies boolean not null default false;

-- Rows are only ever added. They have no foreign keys, because they outlive their book, copy and user.
create table stock_movement (
    id                bigint primary key default nextval('node_id'),
    at                timestamptz not null default clock_timestamp(),
    kind              text not null,
    book_id           bigint not null,
    title             text not null,
        copy_id           bigint,
    barcode           text,
    delta             integer not null,
    unit_price_cents  integer,
    currency          text,
    user_id           bigint,
    reason            text
);

insert into stock_movement (kind, book_id, title, delta, reason)
select 'COUNT', id, title, stock, 'Stock when the ledger began' from book where stock > 0 order by id;

create index stock_movement_of_book on stock_movement (book_id, id);
create index stock_movement_by_time on stock_movement using brin (at) with (autosummarize = on);
create index sale_by_time on stock_movement (at) where kind in ('SALE', 'RETURN');

create table reservation (
    id          bigint primary key default nextval('node_id'),
    -- Never EXPIRED: that follows from expires_at.
    state       text not null,
    expires_at  timestamptz not null,
    -- What its confirmation has answered, as JSON.
    receipt     text
);

create index reservation_by_end on reservation (expires_at);

create table reservation_line (
    id                bigint primary key default nextval('node_id'),
    reservation_id    bigint not null references reservation on delete cascade,
    book_id           bigint not null,
    copy_id           bigint,
    quantity          integer not null check (quantity > 0),
    unit_price_cents  integer,
    currency          text,
        held_since        timestamptz not null default statement_timestamp(),
    -- Null once the reservation has been confirmed or released.
    held_until        timestamptz
);

create index line_of_reservation on reservation_line (reservation_id, id);
create index line_of_book on reservation_line (book_id, held_until);
create index line_by_end on reservation_line (held_until) where held_until is not null;

create view live_hold as
select book_id, copy_id, quantity from reservation_line where held_until > statement_timestamp();

create view held_stock as
select book_id, sum(quantity) as quantity from live_hold where copy_id is null group by book_id;

-- In PL/pgSQL, so that a query which rarely calls it does not carry its plan.
create function held_quantity(book bigint) returns bigint language plpgsql stable as $$
begin
    return coalesce((select quantity from held_stock where book_id = book), 0);
end $$;

create view free_copy as
select id, book_id from copy
where state = 'AVAILABLE'
  and not exists (select from live_hold where live_hold.book_id = copy.book_id and copy_id = copy.id);
