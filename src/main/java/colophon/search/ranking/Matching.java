package colophon.search.ranking;

import colophon.platform.sql.Sql;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The books that match a term: those of any of its steps. The conditions are on {@code
 * book_search}.
 */
public final class Matching {
  private final List<Step> steps;

  private final Supplier<List<Step>> covering;
  private final List<Step> strict;

  /** For steps that are all loose. */
  Matching(List<Step> steps) {
    this(steps, List.of(), () -> steps);
  }

  /**
   * @param strict those of the steps that neither correct nor leave out a word
   * @param covering gives fewer steps that match the same books, for when their order does not
   *     matter
   */
  Matching(List<Step> steps, List<Step> strict, Supplier<List<Step>> covering) {
    this.strict = strict;
    this.steps = steps;
    this.covering = covering;
  }

  /** These matches, followed by those of a step that corrects no word. */
  Matching then(Step last) {
    return new Matching(with(steps, last), with(strict, last), () -> with(covering.get(), last));
  }

  private static List<Step> with(List<Step> steps, Step last) {
    return Stream.concat(steps.stream(), Stream.of(last)).toList();
  }

  /** From strict to loose. */
  List<Step> steps() {
    return steps;
  }

  List<Step> strict() {
    return strict;
  }

  /** The condition in a form that indexes answer. Its cost grows with the number of matches. */
  public Sql lookedUp() {
    return Sql.anyOf(covering.get().stream().map(Step::lookedUp).toList());
  }

  /** The same condition, for testing rows that are read in some order. */
  public Sql checked() {
    return Sql.anyOf(covering.get().stream().map(Step::checked).toList());
  }

  /** The expected share of all books that match, or zero if it is small. */
  public double share() {
    return steps.stream().mapToDouble(Step::share).max().orElse(0);
  }
}
