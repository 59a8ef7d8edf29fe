create table user_account (
    id          bigint primary key default nextval('node_id'),
    email       text,
    -- The address without case.
    email_key   text collate "C" constraint user_account_email unique,
    role        text not null,
    created_at  timestamptz not null default now()
);

-- Secrets have tables of their own, which no GraphQL type is mapped to.
create table password (
    user_id  bigint primary key references user_account on delete cascade,
    hash     text not null
);

create table token (
    id          bigint primary key default nextval('node_id'),
    user_id     bigint not null references user_account on delete cascade,
    hash        text collate "C" not null unique,
    expires_at  timestamptz
);
create index token_of_user on token (user_id);
