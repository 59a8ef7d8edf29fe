-- book_search repeats the values that facets count, so that counting the matches of a term reads
-- one narrow row for each. Triggers copy them from book, together with the renown.
alter table book_search
    add facet_genres text[] collate "C" not null default '{}',
    add facet_language text collate "C",
    add facet_format text collate "C",
    add facet_publisher text collate "C",
    add facet_series_name text collate "C",
    add facet_published_order integer;

-- A plan that is made while the tables are empty must not scan them, because it outlasts an import.
create function copy_from_book() returns trigger language plpgsql set enable_seqscan = off as $$
begin
    select coalesce(popularity, 0)::bigint + review_count,
           genres, language, format, publisher, series_name, published_order
    into new.renown, new.facet_genres, new.facet_language, new.facet_format, new.facet_publisher,
         new.facet_series_name, new.facet_published_order
    from book where id = new.book_id;
    return new;
end $$;

create trigger copy_from_book before insert or update on book_search
    for each row execute function copy_from_book();

create function renew_search_entry() returns trigger language plpgsql set enable_seqscan = off as $$
begin
    -- Any update runs copy_from_book.
    update book_search set renown = renown where book_id = new.id;
    return null;
end $$;

drop trigger update_renown on book;
drop function update_renown;

create trigger renew_search_entry
    after update of popularity, review_count, genres, language, format, publisher, series_name, published_order on book
    for each row when ((old.popularity, old.review_count, old.genres, old.language, old.format, old.publisher,
                        old.series_name, old.published_order) is distinct from
                       (new.popularity, new.review_count, new.genres, new.language, new.format, new.publisher,
                        new.series_name, new.published_order))
    execute function renew_search_entry();

-- The rebuild fills the new columns.
delete from key_rebuild;
insert into key_rebuild select 0 where exists (select from book);
