package colophon.search.ranking;

import colophon.platform.sql.Sql;

/**
 * One way of matching a term. Its conditions are on {@code book_search}.
 *
 * @param lookedUp the condition in a form that an index answers
 * @param checked the same condition, for testing rows that are read in some order
 * @param share the expected share of all books that match, or zero if it is small
 * @param rank what to order the matches by, ahead of their popularity
 */
record Step(Sql lookedUp, Sql checked, double share, Sql rank) {
  static final Step NONE = new Step(Sql.FALSE, Sql.FALSE, 0, Sql.of("book_id"));

  static Step byKey(Sql condition, Sql rank) {
    return new Step(
        condition,
        Sql.of("book_id in (select book_id from book_search where ?)", condition),
        0,
        rank);
  }

  /** This step, if a condition holds that is the same for all books. */
  Step onlyIf(Sql condition) {
    return new Step(
        Sql.of("? and ?", condition, lookedUp), Sql.of("? and ?", condition, checked), share, rank);
  }

  /** This step, for the few books that meet a further condition. */
  Step within(Sql scope) {
    return byKey(Sql.of("? and ?", scope, checked), rank);
  }
}
