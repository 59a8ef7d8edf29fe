-- The backups that servers have written by themselves, and the last attempt if it failed.
create table scheduled_backup (
    id           bigint generated always as identity primary key,
    -- A restored copy has these rows too, but another id. See the class BackupLog.
    database_id  text not null,
    started_at   timestamptz not null,
    file_name    text,
    bytes        bigint,
    sha256       text,
    failure      text,
    check (num_nonnulls(file_name, failure) = 1)
);
