package colophon.formats.values.amounts;

import colophon.catalog.values.Price;
import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Folding;
import colophon.platform.text.InvalidValueException;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the signs and codes of currencies, by {@code import/currencies.properties}. */
public final class Currencies {
  private static final Map<String, List<String>> BY_SIGN = new HashMap<>();

  static {
    Currency.getAvailableCurrencies().stream()
        .filter(currency -> currency.getDefaultFractionDigits() >= 0)
        .map(Currency::getCurrencyCode)
        .forEach(code -> BY_SIGN.put(key(code), List.of(code)));
    Vocabulary.table("currencies").forEach((sign, codes) -> BY_SIGN.put(key(sign), codes));
  }

  private Currencies() {}

  public static boolean isSign(String text) {
    return BY_SIGN.containsKey(key(text));
  }

  public static boolean canMean(String sign, String code) {
    return BY_SIGN.getOrDefault(key(sign), List.of()).contains(code);
  }

  /** The ISO code. Of the currencies that share a sign, the expected one is preferred. */
  static String code(String sign, @Nullable String expected) {
    List<String> codes = BY_SIGN.get(key(sign));
    if (codes == null) {
      return Price.currency(sign).getCurrencyCode();
    }
    if (expected != null && codes.contains(expected)) {
      return expected;
    }
    if (codes.get(0).equals("?")) {
      throw new InvalidValueException(
          "may be in several currencies: name one with the option currency");
    }
    return codes.get(0);
  }

  /** The sign or code in "Prix (€)" or "Price EUR". */
  public static @Nullable String signInHeader(String header) {
    return Stream.of(header.split("[\\s()\\[\\]_,/:.-]+|(?<=\\p{L}{4})(?=\\p{Sc})", -1))
        .filter(Currencies::isSign)
        .findFirst()
        .orElse(null);
  }

  private static String key(String sign) {
    return Folding.fold(sign).replace(".", "").replace(" ", "");
  }
}
