package colophon.formats.values.dates;

import colophon.formats.drafts.ImportOptions.DateOrder;
import colophon.platform.text.Words;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides for a whole column whether the day or the month comes first. */
public final class DateCensus {
  /** One date the other way round in twenty is a slip; more are a mixed column. */
  private static final int MAJORITY = 20;

  private final @Nullable DateOrder given;
  private int dayFirst;
  private int monthFirst;
  private int ambiguous;
  private boolean onlyDotted = true;

  public DateCensus(String header, @Nullable DateOrder given) {
    this.given = given == null ? orderIn(Words.joined(header)) : given;
  }

  public void observe(String cell) {
    WrittenDate date = WrittenDate.of(cell).filter(WrittenDate::needsOrder).orElse(null);
    if (date == null) {
      return;
    }
    int first = date.value(0);
    int second = date.value(1);
    dayFirst += first > 12 && second <= 12 ? 1 : 0;
    monthFirst += second > 12 && first <= 12 ? 1 : 0;
    ambiguous += first <= 12 && second <= 12 && first != second ? 1 : 0;
    onlyDotted &= cell.indexOf('.') > 0 && cell.indexOf('/') < 0;
  }

  public boolean isOrderGiven() {
    return given != null;
  }

  /** Null where the column does not show it. */
  public @Nullable DateOrder order() {
    if (given != null) {
      return given;
    }
    if (monthFirst > (long) dayFirst * MAJORITY) {
      return DateOrder.MDY;
    }
    // Those who write dates with dots put the day first.
    return dayFirst > (long) monthFirst * MAJORITY || (onlyDotted && monthFirst == 0)
        ? DateOrder.DMY
        : null;
  }

  public Optional<String> problem() {
    return ambiguous == 0 || order() != null
        ? Optional.empty()
        : Optional.of(
            ("The column does not show whether day or month comes first, so only the year was kept"
                    + " of %d of its dates. Import again with dateOrder=dmy or dateOrder=mdy.")
                .formatted(ambiguous));
  }

  private static @Nullable DateOrder orderIn(String header) {
    if (header.contains("ddmmyy")
        || header.contains("jjmmaa")
        || header.contains("ttmmjj")
        || header.contains("ddmmaa")) {
      return DateOrder.DMY;
    }
    return header.contains("mmddyy") && !header.contains("yymmdd") ? DateOrder.MDY : null;
  }
}
