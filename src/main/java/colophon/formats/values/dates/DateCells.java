package colophon.formats.values.dates;

import colophon.catalog.values.PartialDate;
import colophon.formats.drafts.ImportOptions.DateOrder;
import colophon.platform.text.InvalidValueException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date, as precisely as it is certain.
 *
 * @param order null where the column does not show it
 * @param doubts is told why a part of a date was left out
 */
public record DateCells(@Nullable DateOrder order, ShortYears shortYears, Consumer<String> doubts) {
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final int MAX_YEARS_AHEAD = 10;

  public @Nullable String read(String cell) {
    SeveralYears years = SeveralYears.of(cell).orElse(null);
    if (years != null) {
      String year = read(years.year());
      if (!years.isCertain()) {
        doubts.accept("names several years, so " + year + " was kept");
      }
      return year;
    }
    WrittenDate date = WrittenDate.of(cell).orElseThrow(DateCells::notADate);
    int count = date.numbers().size();
    if (count > 0 && IntStream.range(0, count).allMatch(at -> date.value(at) == 0)) {
      return null;
    }
    PartialDate read = date.month() == 0 ? numeric(date) : withNamedMonth(date, cell);
    if (read.year() > ShortYears.thisYear() + MAX_YEARS_AHEAD) {
      throw new InvalidValueException("lies too far in the future");
    }
    // Calibre writes "no date" as the start of the year 101, which a zone may shift into 100.
    boolean undefined = count == 3 && (read.year() == 100 || read.year() == 101);
    return undefined ? null : read.toString();
  }

  private PartialDate numeric(WrittenDate date) {
    return switch (date.numbers().size()) {
      case 1 -> single(date);
      case 2 -> {
        int year = date.numbers().get(0).length() == 4 ? 0 : 1;
        if (date.numbers().get(year).length() != 4 || date.isYear(1 - year)) {
          throw notADate();
        }
        yield certainPart(year(date, year), date.value(1 - year), 0);
      }
      case 3 -> full(date);
      default -> throw notADate();
    };
  }

  private PartialDate single(WrittenDate date) {
    int digits = date.numbers().get(0).length();
    int number = date.value(0);
    if (digits <= 4) {
      return new PartialDate(
          shortYears == ShortYears.OF_A_WORK && !date.beforeEra() ? number : year(date, 0), 0, 0);
    }
    if (digits == 5 && !date.beforeEra()) {
      LocalDate day = SERIAL_ZERO.plusDays(number);
      return new PartialDate(day.getYear(), day.getMonthValue(), day.getDayOfMonth());
    }
    int packed = digits == 6 ? number * 100 : number;
    if (date.beforeEra() || packed < 1450_00_00 || packed / 100 % 100 > 12) {
      throw notADate();
    }
    return certainPart(packed / 10_000, packed / 100 % 100, packed % 100);
  }

  private PartialDate full(WrittenDate date) {
    if (date.isYear(0) || (order == DateOrder.YMD && !date.isYear(2))) {
      return certainPart(year(date, 0), date.value(1), date.value(2));
    }
    int year = year(date, 2);
    int first = date.value(0);
    int second = date.value(1);
    boolean decided = order == DateOrder.DMY || order == DateOrder.MDY;
    if (!decided && first <= 12 && second <= 12 && first != second) {
      if (order != null) {
        doubts.accept("does not start with its year, so only the year was kept");
      }
      return new PartialDate(year, 0, 0);
    }
    boolean dayFirst = decided ? order == DateOrder.DMY : first > 12;
    return dayFirst ? certainPart(year, second, first) : certainPart(year, first, second);
  }

  private PartialDate withNamedMonth(WrittenDate date, String cell) {
    int count = date.numbers().size();
    // A spreadsheet writes a month as "Sep-08", but "September 8" has no year.
    if (count == 1 && (date.isYear(0) || cell.matches("\\p{L}+\\.?-[0-9]{2}"))) {
      return certainPart(year(date, 0), date.month(), 0);
    }
    if (count != 2) {
      throw notADate();
    }
    int year = date.isYear(0) && !date.isYear(1) ? 0 : 1;
    return certainPart(year(date, year), date.month(), date.value(1 - year));
  }

  private int year(WrittenDate date, int index) {
    int digits = date.numbers().get(index).length();
    if (date.beforeEra()) {
      return -date.value(index);
    }
    if (digits == 1) {
      throw notADate();
    }
    return digits == 2 ? shortYears.complete(date.value(index)) : date.value(index);
  }

  private PartialDate certainPart(int year, int month, int day) {
    PartialDate onlyYear = new PartialDate(year, 0, 0);
    if (month > 12) {
      doubts.accept("has no month " + month + ", so only the year was kept");
      return onlyYear;
    }
    if (month != 0 && day != 0 && !YearMonth.of(year, month).isValidDay(day)) {
      doubts.accept("names a day that its month does not have, so only year and month were kept");
      return new PartialDate(year, month, 0);
    }
    return month == 0 ? onlyYear : new PartialDate(year, month, day);
  }

  private static InvalidValueException notADate() {
    return new InvalidValueException("must be a date, such as 1983, 1983-04-21 or 21 April 1983");
  }
}
