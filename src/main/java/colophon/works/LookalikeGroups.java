package colophon.works;

import colophon.platform.api.paging.Page;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;

/** Finds the books that look alike. Two are decided on once they share a work or a mark. */
@Singleton
class LookalikeGroups {

  /** A larger group is decided on in several steps. */
  static final int MAX_BOOKS = 20;

  private final Database database;

  LookalikeGroups(Database database) {
    this.database = database;
  }

  /**
   * Reads the index of titles in its order, until the page is full. Each group starts from a pair
   * that is undecided, and takes books from both sides of that pair in turn, so that one decision
   * settles many pairs.
   */
  List<Lookalikes> page(Page page) {
    return database.rows(
        Sql.of(
            """
            select array(
              select book_id from (
                select book_id from book_search member
                where ? and (book_id in (pair.one, pair.other) or ? or ?)
                order by book_id in (pair.one, pair.other) desc,
                         row_number() over (partition by ? order by book_id), book_id limit ?) shown
              order by book_id)
            from (select title_key, author_hash from book_search where title_key > ''
                  group by title_key, author_hash having count(*) > 1 order by title_key, author_hash) alike
            cross join lateral (
              select one.book_id as one, other.book_id as other from book_search one, book_search other
              where ? and ? and one.book_id < other.book_id and ? limit 1) pair
            order by alike.title_key, alike.author_hash limit %d offset %d
            """
                .formatted(page.limit(), page.offset()),
            inGroup("member"),
            undecided("member.book_id", "pair.one"),
            undecided("member.book_id", "pair.other"),
            undecided("member.book_id", "pair.one"),
            MAX_BOOKS,
            inGroup("one"),
            inGroup("other"),
            undecided("one.book_id", "other.book_id")),
        row -> new Lookalikes(List.of((Long[]) row.getArray(1).getArray())));
  }

  void markDistinct(List<Long> bookIds) {
    database.execute(
        Sql.of(
            "insert into distinct_mark (book_id, decision) select unnest(?), (select"
                + " nextval('node_id'))",
            Sql.ids(bookIds)));
  }

  private static Sql inGroup(String entry) {
    return Sql.of(
        "%1$s.title_key = alike.title_key and %1$s.author_hash = alike.author_hash"
            .formatted(entry));
  }

  private static Sql undecided(String one, String other) {
    return Sql.of(
        """
        (not exists (select from edition a join edition b using (work_id) where a.book_id = %1$s and b.book_id = %2$s)
         and not exists (select from distinct_mark a join distinct_mark b using (decision)
                         where a.book_id = %1$s and b.book_id = %2$s))
        """
            .formatted(one, other));
  }
}
