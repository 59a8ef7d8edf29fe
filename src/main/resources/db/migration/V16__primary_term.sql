-- Names the timeline and the start of the present primary. A replica that has not replayed this
-- value follows another history. See the class LogPosition.
create table primary_term (
    only_row  boolean primary key default true check (only_row),
    term      text not null
);
insert into primary_term (term) values ('');
