create table import_job (
    id               bigint primary key default nextval('node_id'),
    status           text not null default 'RUNNING',
    error            text,
    -- Null until the file has been read once.
    total_rows       integer,
    created          integer not null default 0,
    updated          integer not null default 0,
    unchanged        integer not null default 0,
    rejected         integer not null default 0,
    ignored_columns  text[] not null default '{}',
    problem_count    integer not null default 0,
    started_at       timestamptz not null default now(),
    -- Renewed by the server that has the file. When it grows old, that server is gone.
    alive_at         timestamptz not null default now()
);

create table import_problem (
    job_id       bigint not null references import_job on delete cascade,
    -- From 1 without gaps, so that any offset is an index lookup.
    position     integer not null,
    line         integer not null,
    column_name  text,
    message      text not null,
    rejected     boolean not null,
    primary key (job_id, position)
);
