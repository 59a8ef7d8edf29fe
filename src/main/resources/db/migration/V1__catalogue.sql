-- One sequence for every type, so that an id alone names one object.
create sequence node_id;

-- Columns named *_key hold text folded by the application and compare byte by byte. Matching and
-- order therefore do not depend on the locale that a database was created with.

create table author (
    id           bigint primary key default nextval('node_id'),
    version      integer not null default 1,
    name         text not null,
    -- Without case and spacing: what a credit by name is matched on.
    match_key    text collate "C" not null,
    -- Without case, accents and punctuation: what is searched.
    search_key   text collate "C" not null,
    -- Set on an author made for a credit by name, so that concurrent credits make only one.
    claims_name  boolean not null default false,
    bio          text,
    country      text,
    year_born    integer
);
create index author_by_name on author (match_key, id);
create unique index author_name_claim on author (match_key) where claims_name;
create extension if not exists pg_trgm;
create index author_by_name_part on author using gin (search_key gin_trgm_ops)
    with (gin_pending_list_limit = 256);

create table book (
    id                 bigint primary key default nextval('node_id'),
    version            integer not null default 1,
    title              text not null,
    subtitle           text,
    -- Null unless it was set by hand.
    custom_sort_title  text,
    description        text,
    isbn               text collate "C" constraint book_isbn unique,
    language           text collate "C",
    publisher          text,
    published          text,
    pages              integer check (pages > 0),
    genres             text[] not null default '{}',
    series_name        text,
    series_position    text,
    cover_url          text,
    price_cents        integer check (price_cents >= 0),
    currency           text,
    stock              integer check (stock >= 0),
    cost_cents         integer check (cost_cents >= 0),
    created_at         timestamptz not null default now(),
    updated_at         timestamptz not null default now(),

    sort_key           text collate "C" not null,
    publisher_key      text collate "C",
    series_key         text collate "C",
    genre_keys         text[] collate "C" not null default '{}',
    -- year * 10000 + month * 100 + day, with zero for an unknown part.
    published_order    integer,
    -- The position's first number, in thousandths.
    series_order       integer
);

-- One index for each BookOrder, on the same expression. A missing value becomes the largest
-- integer, so that it comes last and a cursor is always one (key, id) comparison. For the same
-- reason the id is negated where the key cannot be.
create index book_by_title_asc on book (sort_key, id);
create index book_by_title_desc on book (sort_key, (-id));
create index book_by_published_asc on book (coalesce(published_order, 2147483647), id);
create index book_by_published_desc on book (coalesce(-published_order, 2147483647), id);
create index book_by_price_asc on book (coalesce(price_cents::bigint, 4294967296), id);
create index book_by_price_desc on book (coalesce(-price_cents, 2147483647), id);
create index book_by_added on book (created_at desc, (-id) desc);
create index book_by_series_position on book (coalesce(series_order, 2147483647), id);

create index book_in_series on book (series_key, id) where series_key is not null;
create index book_of_publisher on book (publisher_key, id) where publisher_key is not null;
create index book_in_language on book (language) where language is not null;
create index book_of_length on book (pages) where pages is not null;
create index book_in_genre on book using gin (genre_keys) with (gin_pending_list_limit = 64);

-- A statement with the condition plan_each_time(?), bound to true, is always planned for the values
-- at hand. Such a plan works the call out beforehand; one for any values would bear its cost.
create function plan_each_time(boolean) returns boolean
    language plpgsql immutable parallel safe cost 1e10 as 'begin return $1; end';

-- A genre has as many books as its rows add up to. Writers only add rows, so none waits for another.
create table genre_count (
    key    text collate "C" not null,
    name   text collate "C" not null,
    books  integer not null
);

-- Leaves one row for each spelling, unless another transaction is doing so.
create function sum_genre_counts() returns void language plpgsql as $$
begin
    if pg_try_advisory_xact_lock('genre_count'::regclass::oid::bigint) then
        with parts as (
            delete from genre_count
            where (key, name) in (select key, name from genre_count group by key, name having count(*) > 1)
            returning *)
        insert into genre_count
        select key, name, sum(books) from parts group by key, name having sum(books) <> 0;
    end if;
end $$;

create function count_genres() returns trigger language plpgsql as $$
declare
    added bigint;
    lot float := random();
begin
    if tg_op = 'UPDATE' then
        insert into genre_count
        select *, -1 from unnest(old.genre_keys, old.genres)
        union all select *, 1 from unnest(new.genre_keys, new.genres);
    else
        insert into genre_count
        select key, name, count(*) * case tg_op when 'INSERT' then 1 else -1 end
        from changed, unnest(genre_keys, genres) genre (key, name) group by key, name;
    end if;
    get diagnostics added = row_count;
    -- By lot, about once in a thousand rows or in as many as the table has, whichever is more.
    if lot * 1000 < added then
        perform sum_genre_counts() from pg_class where oid = 'genre_count'::regclass and lot * reltuples < added;
    end if;
    return null;
end $$;

create trigger count_genres_added after insert on book referencing new table as changed
    for each statement execute function count_genres();
create trigger count_genres_changed after update of genres on book
    for each row when (old.genres <> new.genres) execute function count_genres();
create trigger count_genres_deleted after delete on book referencing old table as changed
    for each statement execute function count_genres();

create table credit (
    book_id    bigint not null references book on delete cascade,
    position   integer not null,
    author_id  bigint not null references author,
    role       text not null,
    primary key (book_id, position)
);
create index credit_of_author on credit (author_id, book_id);

-- An id that was merged away, and the book or author that answers for it now.
create table merged_id (
    old_id       bigint primary key,
    survivor_id  bigint not null
);
create index merged_id_by_survivor on merged_id (survivor_id);

-- Apart from book, so that listing books reads none of it and a change of stock rewrites none of it.
create table book_search (
    book_id    bigint primary key references book on delete cascade,
    -- The title's letters and digits alone.
    title_key  text collate "C" not null,
    -- A hash of the first author's match_key, which keeps an import from reading every "Poems".
    author_hash  integer not null,
    -- Words of title and subtitle have weight A; those of authors and series have none.
    words      tsvector not null
);
create index book_search_by_title on book_search (title_key, author_hash);

-- A GIN scan reads all of a word's entries before it yields the first. So the words are indexed in
-- bands of title length, and a search for a common word ends in the first band, where its best
-- matches are. Every scan also reads the index's list of pending entries, so that is kept short.
create index book_search_tiny on book_search using gin (words) with (gin_pending_list_limit = 64)
    where length(title_key) <= 6;
create index book_search_short on book_search using gin (words) with (gin_pending_list_limit = 64)
    where length(title_key) between 7 and 10;
create index book_search_medium on book_search using gin (words) with (gin_pending_list_limit = 64)
    where length(title_key) between 11 and 15;
create index book_search_long on book_search using gin (words) with (gin_pending_list_limit = 64)
    where length(title_key) >= 16;

create view book_search_by_band as
    select * from book_search where length(title_key) <= 6
    union all select * from book_search where length(title_key) between 7 and 10
    union all select * from book_search where length(title_key) between 11 and 15
    union all select * from book_search where length(title_key) >= 16;

-- The same rows in no order, for joining. Only with this condition can the four indexes be used.
create view book_search_any_band as
    select * from book_search
    where length(title_key) <= 6 or length(title_key) between 7 and 10
       or length(title_key) between 11 and 15 or length(title_key) >= 16;

-- Every word that was ever indexed: what a typo may have meant.
create table search_word (
    word text collate "C" primary key
);

-- Matches the typed word, the words that begin with it, and those of the guesses that are words.
-- A few completions are spelt out, because GIN can skip through whole words but not through a prefix.
create function words_like(typed text, guesses text[]) returns tsquery language plpgsql stable
set plan_cache_mode = force_generic_plan as $$
declare
    longer text[] := array(select word from search_word
                           where word > typed and word < typed || chr(1114111) order by word limit 17);
    choices text[] := case when cardinality(longer) > 16 then array[typed || ':*'] else typed || longer end;
begin
    if guesses <> '{}' then
        choices := choices || array(select word from search_word where word = any(guesses));
    end if;
    return array_to_string(choices, ' | ');
end $$;
