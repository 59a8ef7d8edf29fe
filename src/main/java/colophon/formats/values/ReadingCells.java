package colophon.formats.values;

import colophon.formats.values.text.CellText;
import colophon.formats.values.text.Vocabulary;
import colophon.library.entries.EntryRules;
import colophon.library.entries.Read;
import colophon.library.entries.ReadingStatus;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import colophon.platform.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the cells of a reader's own columns. A method throws for a bad value, and never quotes it.
 */
public final class ReadingCells {
  private static final Map<String, String> STATUSES = Vocabulary.keysByWord("statuses");
  private static final Pattern BETWEEN_SHELVES = Pattern.compile("[,;|\\n]");
  private static final Pattern BETWEEN_READS =
      Pattern.compile("[;\\n]|,(?! ?[0-9]{4}(?:$|[ ;,]))|(?<=[0-9]{4}),");

  /** A hyphen separates two dates, unless it is a part of one such as 2024-03-09. */
  private static final Pattern BETWEEN_DATES =
      Pattern.compile(
          "\\||–| to | -"
              + " |^-|-$|-(?=[0-9]{4}(?:/|$))(?<=[0-9]{4}-|/[0-9]-|/[0-9]{2}-)|(?<=/[0-9]{4})-");

  private ReadingCells() {}

  public static Optional<ReadingStatus> status(String cell) {
    return Optional.ofNullable(STATUSES.get(Words.joined(cell))).map(ReadingStatus::valueOf);
  }

  /** A column that is called "Read" may hold yes or no. */
  public static Optional<ReadingStatus> statusOrYes(String cell) {
    return CellText.isYes(cell) || cell.equals("1")
        ? Optional.of(ReadingStatus.READ)
        : status(cell);
  }

  public static List<String> shelves(String cell) {
    return CellText.listItems(cell)
        .orElseGet(() -> List.of(BETWEEN_SHELVES.split(cell, -1)))
        .stream()
        .map(Text::collapseSpaces)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Yes, no or a number of copies. */
  public static boolean isOwned(String cell) {
    if (CellText.isYes(cell) || CellText.isNo(cell)) {
      return CellText.isYes(cell);
    } else if (!Character.isDigit(cell.charAt(0))) {
      throw new InvalidValueException("must be yes, no or a number of copies");
    }
    return NumberCells.count(cell) > 0;
  }

  /**
   * StoryGraph writes "2019/03/01-2019/03/10, 2026/06", and Openreads "start|end|duration;…". A
   * date that stands alone is an end.
   */
  public static List<Read> reads(String cell, Function<String, @Nullable String> dates) {
    String[] parts = BETWEEN_READS.split(cell, -1);
    EntryRules.checkNumberOfReads(parts.length);
    Function<String, @Nullable String> dateOrBlank =
        text -> text.isBlank() ? null : dates.apply(text.strip());
    return Stream.of(parts)
        .filter(part -> !part.isBlank())
        .map(part -> BETWEEN_DATES.split(part.strip(), -1))
        .map(
            ends ->
                ends.length == 1
                    ? Read.checked(null, dateOrBlank.apply(ends[0]))
                    : Read.checked(dateOrBlank.apply(ends[0]), dateOrBlank.apply(ends[1])))
        .toList();
  }
}
