package colophon.stock.ledger;

import org.eclipse.microprofile.graphql.Description;

@Description("How sales are added up.")
public enum SalesGrouping {
  @Description("By the day in the catalogue's time zone, earliest first.")
  DAY,
  @Description("By the month in the catalogue's time zone, earliest first.")
  MONTH,
  @Description("By the book, with the most sold first.")
  BOOK
}
