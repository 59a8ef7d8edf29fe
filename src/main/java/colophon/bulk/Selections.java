package colophon.bulk;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.filters.BookFilter;
import colophon.platform.api.results.Rejection;
import colophon.platform.api.results.ValidationError;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import colophon.search.ranking.BookSearch;
import colophon.search.ranking.SearchTerm;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Fixes the books of a bulk edit at its start, so that its own changes and later books do not alter
 * them.
 */
@Singleton
class Selections {

  private static final int BOOKS_IN_A_PART = 1_000;

  private final Database database;
  private final BookSearch search;

  Selections(Database database, BookSearch search) {
    this.database = database;
    this.search = search;
  }

  /**
   * A condition on the table {@code book}. It rejects a selection that takes every book by
   * accident.
   */
  Sql conditionOf(BookSelection selection) {
    Sql filter = BookFilter.toSql(selection.filter());
    SearchTerm term = SearchTerm.parse(requireNonNullElse(selection.term(), ""));
    if (!term.text().isEmpty()) {
      return Sql.of(
          "? and book.id in (select book_id from book_search where ?)",
          filter,
          search.matching(term).lookedUp());
    } else if (filter.equals(Sql.TRUE) && !Boolean.TRUE.equals(selection.all())) {
      throw new Rejection(
          ValidationError.of(
              "books",
              "books must have a condition. To select the whole catalogue, pass all: true."));
    }
    return filter;
  }

  /** Stores the books that meet the condition now, and returns their number. */
  int fix(long jobId, Sql condition) {
    return database
        .rows(
            Sql.of(
                """
                with parts as (
                    insert into job_selection
                    select ?, place / ?, array_agg(id order by id)
                    from (select id, row_number() over (order by id) - 1 as place from book where ?) chosen group by 2
                    returning cardinality(book_ids) as books)
                select coalesce(sum(books), 0) from parts
                """,
                jobId,
                BOOKS_IN_A_PART,
                condition),
            row -> row.getInt(1))
        .get(0);
  }

  /** The parts are counted from 0. The one after the last is empty. */
  List<Long> part(long jobId, int part) {
    return database.longs(
        Sql.of(
            "select unnest(book_ids) from job_selection where job_id = ? and part = ?",
            jobId,
            part));
  }
}
