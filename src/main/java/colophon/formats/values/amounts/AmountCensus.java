package colophon.formats.values.amounts;

import static java.util.Objects.requireNonNullElse;

import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides for a whole column of amounts which mark is the decimal one, and which currency is meant.
 */
public final class AmountCensus {
  /** The currency is null where nothing names one. */
  public record Amount(BigDecimal value, @Nullable String currency) {}

  /** With a point for decimals; Indian numbers have groups of two. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "-?(?:[0-9]{1,12}|[0-9]{1,3}(?:,[0-9]{2,3}){0,2},[0-9]{3}|(?=\\.))(?:\\.[0-9]{1,20})?");

  /** Beyond this, decimals are the noise of floating point: 12.990000000000002. */
  private static final int MAX_DECIMALS = 5;

  private static final int MAX_NUMBER_LENGTH = 60;

  private final @Nullable String headerSign;
  private final @Nullable String givenCurrency;
  private @Nullable String firstSign;
  private boolean severalSigns;
  private int points;
  private int commas;

  public AmountCensus(String header, @Nullable Currency given) {
    headerSign = Currencies.signInHeader(header);
    givenCurrency = given == null ? null : given.getCurrencyCode();
  }

  public void observe(String cell) {
    WrittenAmount amount = WrittenAmount.of(cell).orElse(null);
    if (amount == null) {
      return;
    }
    char mark = amount.evidentMark();
    points += mark == '.' ? 1 : 0;
    commas += mark == ',' ? 1 : 0;
    observeSign(amount.sign());
  }

  /** This is all that a numeric cell shows, because it says nothing about how text is written. */
  public void observeSign(@Nullable String sign) {
    if (sign != null) {
      firstSign = requireNonNullElse(firstSign, sign);
      severalSigns |= !firstSign.equals(sign);
    }
  }

  /** Reads a numeric cell. The row's own currency overrules a format, which whole columns share. */
  public Amount readNumber(String cell, @Nullable String sign, @Nullable String rowCurrency) {
    if (cell.length() > MAX_NUMBER_LENGTH) {
      throw notAnAmount();
    }
    return new Amount(
        new BigDecimal(cell), rowCurrency == null ? currency(sign, null) : rowCurrency);
  }

  public Amount read(String cell, @Nullable String rowCurrency) {
    WrittenAmount amount = WrittenAmount.of(cell).orElseThrow(AmountCensus::notAnAmount);
    String currency = currency(amount.sign(), rowCurrency);
    String number = amount.number();
    if (decimalMark(amount, currency) == ',') {
      number = number.replace('.', '_').replace(',', '.').replace('_', ',');
    }
    if (!NUMBER.matcher(number).matches()) {
      throw notAnAmount();
    }
    BigDecimal value = new BigDecimal(number.replace(",", ""));
    return new Amount(
        value.scale() > MAX_DECIMALS ? value.setScale(MAX_DECIMALS, RoundingMode.HALF_UP) : value,
        currency);
  }

  /** For a column that holds currencies alone. */
  public String currencyNamed(String cell) {
    return Currencies.code(Text.requiredLine(cell, 100), givenCurrency);
  }

  private @Nullable String currency(@Nullable String sign, @Nullable String rowCurrency) {
    String expected = rowCurrency;
    if (expected == null) {
      expected = headerSign == null ? givenCurrency : Currencies.code(headerSign, givenCurrency);
    }
    if (sign != null) {
      return Currencies.code(sign, expected);
    }
    return expected == null && firstSign != null && !severalSigns
        ? Currencies.code(firstSign, null)
        : expected;
  }

  private char decimalMark(WrittenAmount amount, @Nullable String currency) {
    char mark = amount.lastMark();
    if (mark == 0 || amount.evidentMark() != 0) {
      return amount.evidentMark();
    }
    if (points != commas) {
      return points > commas ? '.' : ',';
    }
    // Only the currency is left to say what "1,200" is.
    int decimals = currency == null ? 2 : Currency.getInstance(currency).getDefaultFractionDigits();
    char usualGrouping = "EUR".equals(currency) ? '.' : ',';
    if (decimals == 3) {
      return mark;
    }
    if (decimals == 0 || mark == usualGrouping) {
      return WrittenAmount.other(mark);
    }
    throw new InvalidValueException(
        "is ambiguous, because its separator may mark either decimals or thousands");
  }

  private static InvalidValueException notAnAmount() {
    return new InvalidValueException("must be an amount, such as 12.50 or 12,50 €");
  }
}
