package colophon.formats.onix;

import static java.util.Objects.requireNonNullElse;

import colophon.formats.records.DraftBuilder;
import colophon.formats.records.XmlElement;
import colophon.platform.text.InvalidValueException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses one of a product's prices: a current retail price, in the wanted currency, or else in the
 * default currency, or else the first.
 */
record OnixPrices(
    XmlElement product, XmlElement header, @Nullable Currency wanted, Currency defaultCurrency) {

  /** Recommended, fixed, importer's and agency retail prices, with and without tax. */
  private static final Set<String> REGULAR_TYPES =
      Set.of("", "01", "02", "03", "04", "31", "33", "34", "41", "42");

  /** Retail prices of a sale or before publication. They count only if there is no regular one. */
  private static final Set<String> SPECIAL_TYPES =
      Set.of("11", "12", "13", "14", "21", "22", "23", "24");

  /** Other qualifiers mark prices for libraries, schools, members and so on. */
  private static final Set<String> CONSUMER_QUALIFIERS = Set.of("", "00", "05", "08", "17");

  /** A promotion and an introductory offer count only if there is no regular price. */
  private static final Set<String> OFFER_QUALIFIERS = Set.of("08", "17");

  private static final Set<String> TYPES_WITH_TAX =
      Set.of("02", "04", "12", "14", "22", "24", "34", "42");

  /**
   * No condition, or updates that are included or optional. Others are rentals and linked
   * purchases.
   */
  private static final Set<String> HARMLESS_CONDITIONS = Set.of("00", "01", "03");

  private static final String TIME_LIMITED_LICENCE = "07";
  private static final String WITH_A_LIMIT = "02";

  private static final Pattern AMOUNT = Pattern.compile("[0-9]{0,12}[.,]?[0-9]{1,10}");

  void readInto(DraftBuilder draft) {
    String today = LocalDate.now(ZoneOffset.UTC).format(DateTimeFormatter.BASIC_ISO_DATE);
    List<XmlElement> prices =
        product
            .all("SupplyDetail")
            .flatMap(supply -> supply.all("Price"))
            .filter(
                price ->
                    !price.text("PriceAmount").isEmpty()
                        && isRetail(price)
                        && isValidOn(today, price))
            .sorted(
                Comparator.comparing(this::isOffer)
                    .thenComparing(price -> !TYPES_WITH_TAX.contains(typeOf(price))))
            .toList();
    Stream.of(wanted, defaultCurrency)
        .filter(Objects::nonNull)
        .flatMap(
            currency ->
                prices.stream()
                    .filter(
                        price -> currency.getCurrencyCode().equalsIgnoreCase(currencyOf(price))))
        .findFirst()
        .or(() -> prices.stream().findFirst())
        .ifPresent(price -> set(price, draft));
  }

  private void set(XmlElement price, DraftBuilder draft) {
    String amount = price.text("PriceAmount");
    String currency = currencyOf(price);
    draft.attempt(
        "Price",
        amount + " " + requireNonNullElse(currency, ""),
        () -> {
          if (!AMOUNT.matcher(amount).matches()) {
            throw new InvalidValueException("must be an amount, such as 12.50");
          }
          draft.setPrice("Price", new BigDecimal(amount.replace(',', '.')), currency);
        });
  }

  private boolean isRetail(XmlElement price) {
    return (REGULAR_TYPES.contains(typeOf(price)) || SPECIAL_TYPES.contains(typeOf(price)))
        && CONSUMER_QUALIFIERS.contains(price.text("PriceQualifier"))
        && price.text("MinimumOrderQuantity").matches("[01]?")
        && price
            .all("PriceCondition")
            .allMatch(
                condition -> HARMLESS_CONDITIONS.contains(condition.text("PriceConditionType")))
        && price.text("PricePer").matches("0*")
        && price
            .withCode("PriceConstraint", "PriceConstraintType", TIME_LIMITED_LICENCE)
            .noneMatch(licence -> licence.text("PriceConstraintStatus").equals(WITH_A_LIMIT));
  }

  private boolean isOffer(XmlElement price) {
    return !REGULAR_TYPES.contains(typeOf(price))
        || OFFER_QUALIFIERS.contains(price.text("PriceQualifier"));
  }

  private static boolean isValidOn(String day, XmlElement price) {
    List<String> starts = new ArrayList<>(List.of(price.text("PriceEffectiveFrom")));
    List<String> ends = new ArrayList<>(List.of(price.text("PriceEffectiveUntil")));
    for (XmlElement date : price.all("PriceDate").toList()) {
      String digits = date.text("Date").replace("-", "");
      switch (date.text("PriceDateRole")) {
        case "14" -> starts.add(digits);
        case "15" -> ends.add(digits);
        // A period is its first day followed by its last.
        case "24" -> {
          starts.add(digits.substring(0, digits.length() / 2));
          ends.add(digits.substring(digits.length() / 2));
        }
        default -> {}
      }
    }
    return starts.stream().allMatch(start -> compare(day, start) >= 0)
        && ends.stream().allMatch(end -> compare(day, end) <= 0);
  }

  /** Compares only as far as both are precise, so an empty limit equals any day. */
  private static int compare(String day, String limit) {
    int length = Math.min(day.length(), limit.length());
    return day.substring(0, length).compareTo(limit.substring(0, length));
  }

  private String typeOf(XmlElement price) {
    String type = price.text("PriceType", "PriceTypeCode");
    return type.isEmpty() ? header.text("DefaultPriceType", "DefaultPriceTypeCode") : type;
  }

  private @Nullable String currencyOf(XmlElement price) {
    return Stream.of(price.text("CurrencyCode"), header.text("DefaultCurrencyCode"))
        .filter(code -> !code.isEmpty())
        .findFirst()
        .orElse(wanted == null ? null : wanted.getCurrencyCode());
  }
}
