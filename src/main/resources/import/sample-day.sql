-- Dev mode's copies, borrowers, loans and sales. The borrowers are numbered, and are no real people.
insert into borrower (version, name, card, group_name, active, name_key, group_key)
select 1, 'Pupil ' || number, nextval('card_number'), 'Class ' || 1 + number % 2, true, 'pupil ' || number, 'class ' || 1 + number % 2
from generate_series(1, 4) number;

insert into copy (version, book_id, barcode, state, condition, location, attributes, was_used)
select 1, id, nextval('barcode_number'), 'AVAILABLE', condition, 'Shelf A', '{}', false
from (select id from book order by id limit 5) first, unnest(array['New', 'Worn']) condition order by id;

insert into stock_movement (kind, book_id, title, copy_id, barcode, delta)
select 'DELIVERY', book_id, title, copy.id, barcode, 1 from copy join book on book.id = book_id order by copy.id;

insert into loan (copy_id, borrower_id, lent_on, due_on, renewals)
select copy.id, borrower.id, current_date - 7 * place, current_date - 7 * place + 21, 0
from (select id, cast(row_number() over (order by id) as integer) as place from copy where condition = 'Worn') copy
join (select id, cast(row_number() over (order by id) as integer) as place from borrower) borrower using (place);

update copy set state = 'ON_LOAN', was_used = true where id in (select copy_id from loan);

-- A delivery comes before each sale, so that the ledger still adds up to the stock.
insert into stock_movement (at, kind, book_id, title, delta, unit_price_cents, currency)
select now() - days * interval '1 day', kind, id, title, sign * (1 + (id + days) % 3), price, case when price > 0 then 'USD' end
from (select id, title from book order by id limit 6) first, generate_series(0, 20) days,
     (values ('DELIVERY', 1, null), ('SALE', -1, 1299)) step (kind, sign, price)
where (id + days) % 4 = 0 order by days desc, id, kind;
