create table borrower (
    id          bigint primary key default nextval('node_id'),
    version     integer not null,
    name        text not null,
    card        text collate "C" not null unique,
    group_name  text,
    contact     text,
    active      boolean not null,
    -- The name and the group without case and accents.
    name_key    text collate "C" not null,
    group_key   text collate "C" not null
);

create index borrower_by_name on borrower (name_key, id);
create index borrower_by_group on borrower (group_key, name_key, id);

create sequence card_number start 10000001;

create table loan (
    id           bigint primary key default nextval('node_id'),
    copy_id      bigint references copy on delete set null,
    borrower_id  bigint references borrower on delete set null,
    lent_on      date not null,
    due_on       date not null,
    returned_on  date,
    renewals     integer not null,
    check (returned_on is not null or (copy_id is not null and borrower_id is not null))
);

create unique index one_open_loan on loan (copy_id) where returned_on is null;
create index loan_of_copy on loan (copy_id, id);
create index loan_of_borrower on loan (borrower_id) where borrower_id is not null;
create index loan_by_due_date on loan ((due_on - date '1970-01-01'), id);
create index open_loan_by_due_date on loan ((due_on - date '1970-01-01'), id) where returned_on is null;
