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
-- integer, so that it comes last and a cursor is always one (key, id) comparison.
create index book_by_title on book (sort_key, id);
create index book_by_published_asc on book (coalesce(published_order, 2147483647), id);
create index book_by_published_desc on book (coalesce(-published_order, 2147483647), id);
create index book_by_price_asc on book (coalesce(price_cents::bigint, 4294967296), id);
create index book_by_price_desc on book (coalesce(-price_cents, 2147483647), id);
create index book_by_added on book (created_at desc, id);
create index book_by_series_position on book (coalesce(series_order, 2147483647), id);

create index book_in_series on book (series_key, id) where series_key is not null;
create index book_of_publisher on book (publisher_key, id) where publisher_key is not null;
create index book_in_language on book (split_part(language, '-', 1), id) where language is not null;
create index book_in_genre on book using gin (genre_keys);
-- The planner takes no statistics from a partial index.
create statistics book_primary_language on (split_part(language, '-', 1)) from book;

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
create index book_search_by_word on book_search using gin (words);

-- Every word that was ever indexed: what a typo may have meant.
create table search_word (
    word text collate "C" primary key
);
