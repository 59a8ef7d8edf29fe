package colophon.formats.tables.workbooks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.regex.Pattern;

/**
 * What a cell's format says about its number. Only the format tells that a number is a date.
 *
 * @param currencySign empty if the format shows none
 */
public record CellFormat(Kind kind, String currencySign) {
  /** A date is no more exact than the sheet shows it: "Nov 2006" is stored as 1 November. */
  public enum Kind {
    NUMBER,
    DAY,
    MONTH,
    YEAR
  }

  public static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, "");

  /** Serial numbers between these are dates with a year of at most four digits. */
  private static final int FIRST_SERIAL = -693_593;

  private static final int LAST_SERIAL = 2_957_003;

  /** What spreadsheets show. Further digits are the noise of binary fractions. */
  private static final MathContext PRECISION = new MathContext(15);

  private static final Pattern WHOLE = Pattern.compile("-?\\d+");

  public static CellFormat showing(boolean day, boolean month, boolean year) {
    if (!day && !year) {
      return GENERAL;
    }
    return new CellFormat(day ? Kind.DAY : month ? Kind.MONTH : Kind.YEAR, "");
  }

  /** A whole number keeps all its digits, as it may be an identifier. */
  public Cell number(String value, boolean from1904) {
    if (kind == Kind.NUMBER && WHOLE.matcher(value).matches()) {
      return new Cell(value, currencySign);
    }
    try {
      return number(Double.parseDouble(value), from1904);
    } catch (NumberFormatException e) {
      return Cell.of(value);
    }
  }

  public Cell number(double value, boolean from1904) {
    if (!Double.isFinite(value)) {
      return Cell.of(String.valueOf(value));
    }
    if (kind == Kind.NUMBER || value < FIRST_SERIAL || value > LAST_SERIAL) {
      BigDecimal shown = BigDecimal.valueOf(value).round(PRECISION).stripTrailingZeros();
      return new Cell(shown.toPlainString(), currencySign);
    }
    long serial = (long) Math.floor(value);
    // Excel counts a 29 February 1900. LibreOffice, which also writes earlier dates, does not.
    int lastDayOf1899 = serial > 0 && serial < 60 ? 31 : 30;
    LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, lastDayOf1899);
    return date(zero.plusDays(serial));
  }

  /** For a date that is stored as ISO 8601 text, with or without a time. */
  public Cell isoDate(String value) {
    String day = value.split("T", -1)[0];
    try {
      return date(LocalDate.parse(day));
    } catch (DateTimeException e) {
      return Cell.of(day);
    }
  }

  private Cell date(LocalDate date) {
    return Cell.of(
        switch (kind) {
          case YEAR -> String.valueOf(date.getYear());
          case MONTH -> YearMonth.from(date).toString();
          case DAY, NUMBER -> date.toString();
        });
  }
}
