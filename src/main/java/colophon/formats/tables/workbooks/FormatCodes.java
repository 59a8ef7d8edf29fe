package colophon.formats.tables.workbooks;

import static java.util.Objects.requireNonNullElse;

import colophon.formats.values.amounts.Currencies;
import colophon.formats.values.text.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads Excel's number formats, such as {@code mmm yyyy} or {@code [$£-809]0.00}. Apache POI's
 * formatter only gives the text to display, which would have to be parsed again. It tells neither
 * how exact a date is nor which currency a sign stands for, and it depends on AWT.
 */
public final class FormatCodes {
  private static final int MAX_STYLES = 100_000;
  private static final int MAX_CODE_LENGTH = 255;
  private static final Pattern LITERALS =
      Pattern.compile("(?i)\"[^\"]*\"|\\[[^]]*]|(?:\\\\.)+|[_*].|general|standard|\\p{Sc}");
  private static final Pattern CURRENCY = Pattern.compile("\\[\\$([^]-]+)(?:-([^]]*))?]");

  /** By Windows locale id, the currencies whose sign is shared with another. */
  private static final Map<String, String> BY_LOCALE = Vocabulary.keysByWord("currency-locales");

  private final Map<Integer, CellFormat> custom = new HashMap<>();
  private final List<Integer> formatOfStyle = new ArrayList<>();

  public void define(int id, String code) {
    if (custom.size() < MAX_STYLES) {
      custom.put(id, code.length() > MAX_CODE_LENGTH ? CellFormat.GENERAL : parse(code));
    }
  }

  /** Cells refer to styles by the order in which they are added. */
  public void addStyle(int formatId) {
    if (formatOfStyle.size() < MAX_STYLES) {
      formatOfStyle.add(formatId);
    }
  }

  public CellFormat ofStyle(int index) {
    if (index < 0 || index >= formatOfStyle.size()) {
      return CellFormat.GENERAL;
    }
    int id = formatOfStyle.get(index);
    CellFormat defined = custom.get(id);
    return defined == null ? builtIn(id) : defined;
  }

  /** The built-in currency formats show the currency of whoever opens the file, so name none. */
  private static CellFormat builtIn(int id) {
    boolean eastAsian = (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
    boolean day = (id >= 14 && id <= 16) || id == 22 || eastAsian;
    return CellFormat.showing(day, id == 17, id == 17);
  }

  private static CellFormat parse(String code) {
    String letters = LITERALS.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
    if (letters.contains("d") || letters.contains("y")) {
      return CellFormat.showing(
          letters.contains("d"), letters.contains("m"), letters.contains("y"));
    }
    return new CellFormat(CellFormat.Kind.NUMBER, currencySign(code));
  }

  private static String currencySign(String code) {
    Matcher tagged = CURRENCY.matcher(code);
    if (tagged.find()) {
      String sign = tagged.group(1).strip();
      String locale = requireNonNullElse(tagged.group(2), "").replaceAll("^0+|-", "");
      String local = BY_LOCALE.get(locale.toLowerCase(Locale.ROOT));
      return local != null && Currencies.canMean(sign, local) ? local : sign;
    }
    // An underscore or asterisk and the character after it only make room, and so match no sign.
    return LITERALS
        .matcher(code)
        .results()
        .map(literal -> literal.group().replaceAll("[\"\\\\]", "").strip())
        .filter(Currencies::isSign)
        .findFirst()
        .orElse("");
  }
}
