package colophon.formats.onix;

import colophon.catalog.fields.BookFields;
import colophon.formats.records.DraftBuilder;
import colophon.formats.records.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads dates. ONIX writes them as digits, and a format code says what the digits mean. */
final class OnixDates {

  private static final Pattern DIGITS =
      Pattern.compile(
          "([0-9]{4})(?:-?([0-9]{2})(?:-?([0-9]{2}))?)?(?![0-9]).*|([0-9]{4})([0-9]{2})([0-9]{2})[0-9]{4,8}");
  private static final Pattern YEAR = Pattern.compile("[12][0-9]{3}");

  /**
   * The formats that start with a year and a month. The others give weeks, quarters, seasons or
   * text.
   */
  private static final Set<String> CALENDAR_FORMATS =
      Set.of("", "00", "01", "05", "06", "13", "14");

  private static final String SPREAD_OF_MONTHS = "07";

  private OnixDates() {}

  /** Embargo, announcement and out-of-print dates are not the date of publication. */
  static void readPublication(XmlElement product, DraftBuilder draft) {
    List<XmlElement> dates =
        new ArrayList<>(product.withCode("PublishingDate", "PublishingDateRole", "01").toList());
    dates.addAll(product.all("PublicationDate").toList());
    dates.addAll(product.withCode("MarketDate", "MarketDateRole", "01").toList());
    dates.addAll(product.withCode("PublishingDate", "PublishingDateRole", "11").toList());
    dates.addAll(product.all("YearFirstPublished").toList());
    for (XmlElement holder : dates) {
      XmlElement date = holder.all("Date").findFirst().orElse(holder);
      String format =
          date.attribute("dateformat").isEmpty()
              ? holder.text("DateFormat")
              : date.attribute("dateformat");
      // The formats from 20 on are in the Hijri calendar.
      if (format.compareTo("20") < 0) {
        draft.set(BookFields.PUBLISHED, "PublishingDate", asPartialDate(date.ownText(), format));
      }
    }
  }

  /** Returns text that is no date as it is, so that it gets a problem line. */
  private static String asPartialDate(String text, String format) {
    if (format.equals(SPREAD_OF_MONTHS) && text.matches("[0-9]{12}")) {
      return asPartialDate(text.substring(0, text.length() / 2), "");
    }
    if (!CALENDAR_FORMATS.contains(format)) {
      Matcher year = YEAR.matcher(text);
      return year.find() ? year.group() : text;
    }
    Matcher parts = DIGITS.matcher(text);
    if (!parts.matches()) {
      return text;
    }
    // Senders fill the parts that they do not know with zeros.
    return IntStream.rangeClosed(1, parts.groupCount())
        .mapToObj(parts::group)
        .filter(Objects::nonNull)
        .takeWhile(part -> !part.matches("0+"))
        .collect(Collectors.joining("-"));
  }
}
