package colophon.formats.tables.columns;

import colophon.formats.drafts.ImportField;
import colophon.formats.tables.rows.Row;
import colophon.formats.values.amounts.AmountCensus;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The amounts of one row, which share a currency. */
record PriceAndCost(
    @Nullable BigDecimal price, @Nullable BigDecimal cost, @Nullable String currency) {
  static PriceAndCost read(RowValues row) {
    int problemsBefore = row.problems.size();
    String named =
        row.firstByColumn(
            ImportField.CURRENCY, (column, cell) -> column.amounts.currencyNamed(cell));
    if (named == null && row.problems.size() > problemsBefore) {
      // An amount in a currency that is not understood must not pass for one in the default.
      return new PriceAndCost(null, null, null);
    }
    AmountCensus.Amount price = amount(row, ImportField.PRICE, named);
    AmountCensus.Amount cost = amount(row, ImportField.COST, named);
    String currency = price == null ? null : price.currency();
    if (cost != null && currency == null) {
      currency = cost.currency();
    } else if (cost != null && cost.currency() != null && !cost.currency().equals(currency)) {
      row.report(List.of(ImportField.COST), "must be in " + currency + ", as the price is");
      cost = null;
    }
    return new PriceAndCost(
        price == null ? null : price.value(),
        cost == null ? null : cost.value(),
        currency == null ? named : currency);
  }

  private static AmountCensus.@Nullable Amount amount(
      RowValues row, ImportField field, @Nullable String currency) {
    Row source = row.source();
    return row.firstByColumn(
        field,
        (column, cell) ->
            source.isNumber(column.index)
                ? column.amounts.readNumber(cell, source.currencySign(column.index), currency)
                : column.amounts.read(cell, currency));
  }
}
