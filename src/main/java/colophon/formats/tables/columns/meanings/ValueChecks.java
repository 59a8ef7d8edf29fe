package colophon.formats.tables.columns.meanings;

import colophon.formats.drafts.ImportField;
import colophon.formats.values.FormatCells;
import colophon.formats.values.text.CellText;
import java.util.Set;

/** Checks that a column's values do not contradict what its header seems to say. */
final class ValueChecks {
  private static final Set<String> FLAG_DIGITS = Set.of("0", "1", "-1");
  private static final int MIN_VALUES_TO_JUDGE_REPEATS = 10;

  private ValueChecks() {}

  static boolean fit(Meaning meaning, Sample column) {
    if (column.values().isEmpty()) {
      return meaning.field() != ImportField.ITEM_TYPE || !meaning.vague();
    }
    return switch (meaning.field()) {
      // "No" and "ja" are languages, and "Yes" is a title.
      case TITLE, LANGUAGE, SPOILER -> true;
      case PUBLISHED, FIRST_PUBLISHED -> !isYesOrNo(column) && !hasOnlyFlagDigits(column);
      case STOCK ->
          !isYesOrNo(column) && !(column.header().endsWith("?") && hasOnlyFlagDigits(column));
      // "Format" may hold sizes, and "Type" genres, of which "Film" is one.
      case FORMAT -> column.share(FormatCells::isKnown) >= (meaning.vague() ? 0.6 : 0.3);
      case ITEM_TYPE -> !meaning.vague() || column.share(FormatCells::isKnown) >= 0.6;
      case COVER_URL -> !meaning.vague() || column.share(ValueGuesses::isAddress) > 0;
      case SKU -> !repeatsItself(column);
      default -> !isYesOrNo(column);
    };
  }

  static boolean isYesOrNo(Sample column) {
    return column.isMostly(cell -> CellText.isYes(cell) || CellText.isNo(cell));
  }

  private static boolean hasOnlyFlagDigits(Sample column) {
    return FLAG_DIGITS.containsAll(column.values());
  }

  /** A code that many rows share would make them all one book. */
  private static boolean repeatsItself(Sample column) {
    int count = column.values().size();
    return count >= MIN_VALUES_TO_JUDGE_REPEATS && Set.copyOf(column.values()).size() * 2 < count;
  }
}
