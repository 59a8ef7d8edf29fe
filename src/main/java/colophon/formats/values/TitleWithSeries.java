package colophon.formats.values;

import colophon.catalog.values.BookRules;
import colophon.platform.text.InvalidValueException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A title such as "Mort (Discworld, #4)", taken apart. Of several series, the first is kept. */
public record TitleWithSeries(String title, String series, String position) {
  private static final Pattern SERIES = Pattern.compile("([^#]*[^#, ]),? ?# ?([0-9].*)");
  private static final Pattern FURTHER_SERIES = Pattern.compile("(?:;|,[^;]*#).*");

  /** Empty unless the title ends with brackets that hold a name, "#" and a number. */
  public static Optional<TitleWithSeries> of(String fullTitle) {
    int open = lastBracket(fullTitle);
    if (open <= 0) {
      return Optional.empty();
    }
    Matcher parts = SERIES.matcher(fullTitle.substring(open + 1, fullTitle.length() - 1));
    if (!parts.matches()) {
      return Optional.empty();
    }
    try {
      String title = BookRules.title(fullTitle.substring(0, open));
      String series = BookRules.name(parts.group(1));
      return Optional.ofNullable(
              BookRules.seriesPosition(FURTHER_SERIES.matcher(parts.group(2)).replaceFirst("")))
          .map(position -> new TitleWithSeries(title, series, position));
    } catch (InvalidValueException e) {
      // Too long for a series, so it stays part of the title.
      return Optional.empty();
    }
  }

  /** Where the bracket opens that the text ends with, or -1. */
  private static int lastBracket(String text) {
    if (!text.endsWith(")")) {
      return -1;
    }
    int depth = 0;
    for (int at = text.length() - 1; at >= 0; at--) {
      if (text.charAt(at) == ')') {
        depth++;
      } else if (text.charAt(at) == '(' && --depth == 0) {
        return at;
      }
    }
    return -1;
  }
}
