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
    reviews          integer not null default 0,
    dry_run          boolean not null default false,
    format           text,
    -- One element for each column of the file.
    column_headers   text[] not null default '{}',
    column_fields    text[] not null default '{}',
    column_samples   text[] not null default '{}',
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

-- What a running job must remember beyond one batch.
create table import_note (
    job_id  bigint not null,
    key     text collate "C" not null,
    value   bigint not null,
    primary key (job_id, key)
);

create function drop_import_notes() returns trigger language plpgsql as $$
begin
    delete from import_note where job_id = new.id;
    return null;
end $$;

create trigger drop_notes after update of status on import_job
    for each row when (new.status <> 'RUNNING') execute function drop_import_notes();
