package colophon.formats.tables;

import colophon.catalog.fields.BookFields;
import colophon.catalog.values.Price;
import colophon.formats.drafts.BookDraft;
import colophon.formats.tables.rows.Row;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/**
 * Rounds the amounts from numeric cells to their currency's minor unit, because a formula gives any
 * number of decimals. An amount that was written as text is never rounded.
 */
record NumericAmounts(Currency defaultCurrency) {
  BookDraft rounded(BookDraft draft, Row row) {
    if (row.numbers().isEmpty()) {
      return draft;
    }
    String code = draft.values().get(BookFields.CURRENCY);
    int digits = (code == null ? defaultCurrency : Price.currency(code)).getDefaultFractionDigits();
    return draft.withAmounts(
        rounded(draft.price(), digits, row), rounded(draft.cost(), digits, row));
  }

  private static @Nullable BigDecimal rounded(@Nullable BigDecimal amount, int digits, Row row) {
    if (amount == null || amount.scale() <= digits) {
      return amount;
    }
    boolean numeric =
        row.numbers().keySet().stream().map(row::cell).anyMatch(amount.toPlainString()::equals);
    return numeric ? amount.setScale(digits, RoundingMode.HALF_UP) : amount;
  }
}
