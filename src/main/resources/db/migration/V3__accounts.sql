create table user_account (
    id            bigint primary key default nextval('node_id'),
    -- Null only for a user of an OIDC provider.
    email         text,
    -- The address without case.
    email_key     text collate "C" constraint user_account_email unique,
    first_name    text,
    last_name     text,
    -- Names and address, folded: what an admin searches.
    search_key    text collate "C" not null,
    role          text not null,
    active        boolean not null default true,
    -- JSON as text: jsonb would reorder keys and refuse some strings.
    preferences   text,
    admin_notes   text,
    oidc_issuer   text,
    oidc_subject  text,
    created_at    timestamptz not null default now(),
    unique (oidc_issuer, oidc_subject)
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
    -- An API token has a label and a role; a session has neither.
    label       text,
    role        text,
    expires_at  timestamptz,
    -- The API token that minted this one, and that it cannot outlive.
    parent_id   bigint references token on delete cascade
);
create index token_of_user on token (user_id);
create index token_of_parent on token (parent_id) where parent_id is not null;
