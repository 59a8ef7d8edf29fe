package colophon.transfer.drafts;

/** What a column can hold. {@code import/headers.properties} lists the headers of each. */
public enum Field {
  TITLE,
  SUBTITLE,
  AUTHORS,
  ISBN,
  LANGUAGE,
  PUBLISHER,
  PUBLISHED,
  PAGES,
  GENRES,
  SERIES,
  SERIES_POSITION,
  DESCRIPTION,
  COVER_URL,
  PRICE,
  CURRENCY,
  STOCK
}
