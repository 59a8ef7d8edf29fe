package colophon.transfer.drafts;

import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Name;

/** {@code import/headers.properties} lists the headers of each. */
@Name("ImportField")
@Description("What a column of an imported file can hold.")
public enum Field {
  @Description("The title, perhaps with its series in brackets.")
  TITLE,
  @Description("The subtitle.")
  SUBTITLE,
  @Description("One or more authors.")
  AUTHORS,
  @Description("An ISBN.")
  ISBN,
  @Description("The language.")
  LANGUAGE,
  @Description("The publisher.")
  PUBLISHER,
  @Description("The date or year of publication.")
  PUBLISHED,
  @Description("The number of pages.")
  PAGES,
  @Description("One or more genres.")
  GENRES,
  @Description("The name of a series.")
  SERIES,
  @Description("The place in the series.")
  SERIES_POSITION,
  @Description("The description.")
  DESCRIPTION,
  @Description("The address of a cover image.")
  COVER_URL,
  @Description("The selling price.")
  PRICE,
  @Description("The purchase cost.")
  COST,
  @Description("The currency of price and cost.")
  CURRENCY,
  @Description("The number of copies in stock.")
  STOCK,
  @Description("The importer's own rating, taken with `reviews=mine`.")
  RATING,
  @Description("The importer's own review, taken with `reviews=mine`.")
  REVIEW
}
