package colophon.formats.values.dates;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A library's date with more than one year, as in "1946, c1943" or "1933-1952".
 *
 * @param year that of publication
 * @param isCertain whether all the other years are those of a copyright or a printing
 */
record SeveralYears(String year, boolean isCertain) {
  private static final int MAX_LENGTH = 60;
  private static final Pattern YEAR =
      Pattern.compile(
          "(?i)((?:\\bc|©|\\bcop|\\bcopyright)\\.?"
              + " ?)?(?<![0-9])(1[4-9][0-9]{2}|20[0-9]{2})(?![0-9])( printing)?");
  private static final Pattern PUNCTUATION = Pattern.compile("[\\p{Punct} –]*");

  /** Empty unless the cell holds only such years and punctuation. */
  static Optional<SeveralYears> of(String cell) {
    if (cell.length() < "1946-1952".length() || cell.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    List<MatchResult> years = YEAR.matcher(cell).results().toList();
    if (years.size() < 2 || !PUNCTUATION.matcher(YEAR.matcher(cell).replaceAll("")).matches()) {
      return Optional.empty();
    }
    List<MatchResult> plain =
        years.stream().filter(year -> year.group(1) == null && year.group(3) == null).toList();
    MatchResult first = plain.isEmpty() ? years.get(0) : plain.get(0);
    return Optional.of(new SeveralYears(first.group(2), plain.size() == 1));
  }
}
