package colophon.page.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import colophon.catalog.values.BookFormat;
import colophon.catalog.values.PartialDate;
import java.net.URLEncoder;
import java.time.Month;
import java.util.Locale;

/** Values as the page's script writes them, so that they do not change when it takes over. */
final class Wording {

  private Wording() {}

  static String count(int number, String noun) {
    return String.format(Locale.US, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  static String year(int year) {
    return year < 0 ? -year + " BCE" : Integer.toString(year);
  }

  static String date(String partial) {
    PartialDate date = PartialDate.parse(partial);
    return (date.day() > 0 ? date.day() + " " : "")
        + (date.month() > 0 ? label(Month.of(date.month())) + " " : "")
        + year(date.year());
  }

  static String label(Enum<?> constant) {
    return constant.equals(BookFormat.EBOOK)
        ? "E-book"
        : constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
  }

  static String parameter(String name, String value) {
    return name + "=" + URLEncoder.encode(value, UTF_8);
  }
}
