create table review (
    id          bigint primary key default nextval('node_id'),
    book_id     bigint not null references book on delete cascade,
    user_id     bigint references user_account on delete set null,
    -- The rating in quarter stars, so that sums are exact.
    quarters    integer not null check (quarters between 1 and 20),
    comment     text,
    created_at  timestamptz not null default now(),
    constraint review_once unique (user_id, book_id)
);
create index review_of_book on review (book_id, id);

alter table book
    add review_count integer not null default 0,
    add review_quarters bigint not null default 0,
    -- The average in hundredths of a star.
    add rating integer generated always as
        (round(review_quarters * 25.0 / nullif(review_count, 0))) stored;

create index book_by_rating on book (coalesce(-rating, 2147483647), id);
-- The average as if each book also had five reviews of three stars.
create index book_by_acclaim on book (((review_quarters + 60.0) / (review_count + 5)) desc, id)
    where review_count > 0;

-- Totals are kept here and not in Java, so that no way of changing a review can miss them.
create function count_reviews() returns trigger language plpgsql as $$
begin
    if tg_op <> 'INSERT' then
        update book
        set review_count = review_count - gone.reviews, review_quarters = review_quarters - gone.quarters
        from (select book_id, count(*) as reviews, sum(quarters) as quarters
              from old_rows group by book_id) gone
        where book.id = gone.book_id;
    end if;
    if tg_op <> 'DELETE' then
        update book
        set review_count = review_count + came.reviews, review_quarters = review_quarters + came.quarters
        from (select book_id, count(*) as reviews, sum(quarters) as quarters
              from new_rows group by book_id) came
        where book.id = came.book_id;
    end if;
    return null;
end $$;

create trigger count_added after insert on review
    referencing new table as new_rows for each statement execute function count_reviews();
create trigger count_changed after update on review
    referencing old table as old_rows new table as new_rows for each statement execute function count_reviews();
create trigger count_deleted after delete on review
    referencing old table as old_rows for each statement execute function count_reviews();
