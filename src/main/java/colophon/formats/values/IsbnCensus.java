package colophon.formats.values;

import colophon.catalog.values.Isbn;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a column of ISBNs that was saved as numbers. */
public final class IsbnCensus {
  private static final Pattern ENDS_IN_ZERO = Pattern.compile("97[89][0-9]{9}0");

  /** Among rounded numbers, a short one is what is left of some other code. */
  private static final Pattern SHORT_FLOAT = Pattern.compile("[0-9]{1,12}[.,]0+");

  private int filled;
  private int shortFloats;
  private int rounded;
  private int endingInZero;
  private int wrongEndingInZero;

  public void observe(String cell) {
    filled++;
    if (IsbnCells.isRounded(cell)) {
      rounded++;
    } else if (SHORT_FLOAT.matcher(cell).matches()) {
      shortFloats++;
    } else if (endsInZero(cell)) {
      endingInZero++;
      wrongEndingInZero += Isbn.tryParse(IsbnCells.withoutPoint(cell)).isEmpty() ? 1 : 0;
    }
  }

  public @Nullable String read(String cell) {
    return isReported(cell) ? null : IsbnCells.read(cell);
  }

  /** The cell's ISBNs that need no repair. */
  public List<String> intact(String cell) {
    return isReported(cell) ? List.of() : IsbnCells.intact(cell);
  }

  public boolean isAllRounded() {
    return isMostlyRounded() && unusable() == filled;
  }

  public Optional<String> problem() {
    return isMostlyRounded()
        ? Optional.of(
            "%d of this column's %d values are rounded numbers, not ISBNs, and were not used. Save the column as text."
                .formatted(unusable(), filled))
        : Optional.empty();
  }

  /** Whether the cell is one of those that {@link #problem} counts. */
  private boolean isReported(String cell) {
    return isMostlyRounded()
        && (IsbnCells.isRounded(cell)
            || SHORT_FLOAT.matcher(cell).matches()
            || (lostLastDigits() && endsInZero(cell)));
  }

  private boolean isMostlyRounded() {
    int certain = unusable() - shortFloats;
    return certain > 1 && certain > filled / 2;
  }

  private int unusable() {
    return rounded + shortFloats + (lostLastDigits() ? endingInZero : 0);
  }

  /** Rounded, then written out in full: the few that pass the check do so by chance. */
  private boolean lostLastDigits() {
    return wrongEndingInZero > 2 && wrongEndingInZero > endingInZero / 2;
  }

  private static boolean endsInZero(String cell) {
    return ENDS_IN_ZERO.matcher(IsbnCells.withoutPoint(cell)).matches();
  }
}
