package colophon.transfer.drafts;

import colophon.catalog.BookRules;
import colophon.text.Folding;
import colophon.text.InvalidValueException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Undoes the habits of files, then applies {@link BookRules}. Each method returns null for a cell
 * that says "not known", and throws {@link InvalidValueException} for a bad one.
 */
final class Cells {
  private static final Pattern WHOLE_AS_DECIMAL = Pattern.compile("-?[0-9]+\\.00?");
  private static final Pattern INTEGER = Pattern.compile("-?[0-9]{1,9}");
  private static final Pattern DECIMAL = Pattern.compile("-?[0-9]{1,12}(?:\\.[0-9]{1,6})?");
  private static final Pattern LIST_SEPARATOR = Pattern.compile("[,;|]");
  private static final Pattern NAME_SUFFIX = Pattern.compile("(?i)(?:Jr|Sr|II|III|IV|Inc|Ltd)\\.?");
  private static final Pattern NOBODY = Pattern.compile("(?i)unknown(?: author)?|n/a");
  private static final Pattern PLACEHOLDER_IMAGE =
      Pattern.compile("(?i)/(?:no[-_]?(?:photo|cover|image)|placeholder)[/.]");

  private Cells() {}

  /** In order, each name once. */
  static @Nullable List<String> names(String cell) {
    List<String> parts = new ArrayList<>();
    for (String part : items(cell)) {
      boolean continues = !parts.isEmpty() && NAME_SUFFIX.matcher(part).matches();
      parts.add(BookRules.name(continues ? parts.remove(parts.size() - 1) + ", " + part : part));
    }
    Map<String, String> byKey = new LinkedHashMap<>();
    parts.stream()
        .filter(name -> !NOBODY.matcher(name).matches())
        .forEach(name -> byKey.putIfAbsent(Folding.nameKey(name), name));
    if (byKey.size() > BookRules.MAX_CREDITS) {
      throw new InvalidValueException("must have at most " + BookRules.MAX_CREDITS + " names");
    }
    return byKey.isEmpty() ? null : List.copyOf(byKey.values());
  }

  static List<String> genres(String cell) {
    return BookRules.genres(items(cell));
  }

  static @Nullable String published(String cell) {
    String date = withoutZeroDecimals(cell);
    return date.equals("0") ? null : BookRules.published(date);
  }

  static @Nullable Integer pages(String cell) {
    int pages = integer(cell);
    return pages == 0 ? null : BookRules.pages(pages);
  }

  static @Nullable Integer stock(String cell) {
    return BookRules.amount(integer(cell));
  }

  static BigDecimal price(String cell) {
    if (!DECIMAL.matcher(cell).matches()) {
      throw new InvalidValueException("must be a plain amount, such as 12.50");
    }
    return new BigDecimal(cell);
  }

  static @Nullable String seriesPosition(String cell) {
    return BookRules.seriesPosition(withoutZeroDecimals(cell));
  }

  /** A site's "no cover" picture is no cover: it would hide that one is missing, or replace one. */
  static @Nullable String coverUrl(String cell) {
    return PLACEHOLDER_IMAGE.matcher(cell).find() ? null : BookRules.coverUrl(cell);
  }

  private static int integer(String cell) {
    String digits = withoutZeroDecimals(cell);
    if (!INTEGER.matcher(digits).matches()) {
      throw new InvalidValueException("must be a whole number of at most 9 digits");
    }
    return Integer.parseInt(digits);
  }

  /** Data tools write 1997 as "1997.0" when its column has gaps. */
  private static String withoutZeroDecimals(String cell) {
    return WHOLE_AS_DECIMAL.matcher(cell).matches() ? cell.substring(0, cell.indexOf('.')) : cell;
  }

  private static List<String> items(String cell) {
    return LIST_SEPARATOR
        .splitAsStream(cell)
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }
}
