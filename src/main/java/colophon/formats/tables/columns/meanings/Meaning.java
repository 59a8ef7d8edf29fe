package colophon.formats.tables.columns.meanings;

import colophon.formats.drafts.ImportField;

/**
 * What a column holds. Of several columns for one field, the one with the lowest rank is asked
 * first. A vague meaning counts only where the field has no other column.
 */
public record Meaning(ImportField field, int rank, boolean vague) {
  private static final int RANK_OF_OVERRIDES = -1;
  private static final int RANK_OF_GUESSES = Integer.MAX_VALUE;
  private static final int RANKS_PER_LIST = 1_000;

  static Meaning givenByCaller(ImportField field) {
    return new Meaning(field, RANK_OF_OVERRIDES, false);
  }

  static Meaning guessedFromValues(ImportField field) {
    return new Meaning(field, RANK_OF_GUESSES, true);
  }

  public boolean isGuessed() {
    return rank == RANK_OF_GUESSES;
  }

  /** For a header that only resembles a listed one, and so ranks after all of those. */
  Meaning demoted() {
    return new Meaning(field, rank + RANKS_PER_LIST, vague);
  }
}
