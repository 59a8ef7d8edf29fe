package colophon.formats.values.amounts;

import colophon.platform.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An amount taken apart into its number, which keeps points and commas, and its currency sign. */
record WrittenAmount(String number, @Nullable String sign) {
  private static final int MAX_LENGTH = 60;
  private static final Pattern FORM =
      Pattern.compile(
          "(-?)([^0-9-]*?) ?(-?(?:[0-9]|(?<!\\p{L})[.,](?=[0-9]))(?:[0-9.,]|["
              + " '’](?=[0-9]{3}))*)(?:(?<=[.,])[-–]{1,2})? ?([^0-9]*)");
  private static final Pattern SIGN_AS_POINT = Pattern.compile("^([0-9]+) ?€ ?([0-9]{2})$");
  private static final Pattern SPACING = Pattern.compile("[ '’]|[.,]$");

  static Optional<WrittenAmount> of(String cell) {
    if (cell.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    Matcher parts =
        FORM.matcher(SIGN_AS_POINT.matcher(Text.collapseSpaces(cell)).replaceFirst("$1,$2 €"));
    if (!parts.matches()) {
      return Optional.empty();
    }
    List<String> signs =
        Stream.of(parts.group(4), parts.group(2)).filter(sign -> !sign.isEmpty()).toList();
    if (!signs.stream().allMatch(Currencies::isSign)) {
      return Optional.empty();
    }
    String number = parts.group(1) + SPACING.matcher(parts.group(3)).replaceAll("");
    return Optional.of(new WrittenAmount(number, signs.isEmpty() ? null : signs.get(0)));
  }

  /** The last point or comma, or zero. */
  char lastMark() {
    int at = lastMarkAt();
    return at < 0 ? 0 : number.charAt(at);
  }

  /** The decimal mark that this number shows by itself; zero for "12" and for "1,200". */
  char evidentMark() {
    char last = lastMark();
    if (last == 0) {
      return 0;
    }
    int at = lastMarkAt();
    if (number.indexOf(last) < at) {
      return other(last);
    }
    boolean mayBeGrouped =
        number.length() - at == 4 && number.substring(0, at).matches("-?[1-9][0-9]{0,2}");
    return mayBeGrouped ? 0 : last;
  }

  static char other(char mark) {
    return mark == '.' ? ',' : '.';
  }

  private int lastMarkAt() {
    return Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
  }
}
