package colophon.formats.drafts;

import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import java.util.Locale;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Name;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What an import can read. {@code import/headers.properties} lists the usual headers of each. */
@Name("ImportField")
@Schema(name = "Field")
@Description("What a column of an imported file can hold.")
public enum ImportField {
  @Description("The title, perhaps with its series in brackets.")
  TITLE(BookFields.TITLE),
  @Description("The subtitle.")
  SUBTITLE(BookFields.SUBTITLE),
  @Description("One or more authors.")
  AUTHORS,
  @Description("The author's given name.")
  AUTHOR_FIRST_NAME,
  @Description("The author's family name.")
  AUTHOR_LAST_NAME,
  @Description("The roles of the names in AUTHORS, in their order.")
  AUTHOR_ROLES,
  @Description("Further authors, credited after those in AUTHORS.")
  ADDITIONAL_AUTHORS,
  @Description("The roles of the names in ADDITIONAL_AUTHORS, in their order.")
  ADDITIONAL_ROLES,
  @Description("One or more editors.")
  EDITORS,
  @Description("One or more translators.")
  TRANSLATORS,
  @Description("One or more illustrators.")
  ILLUSTRATORS,
  @Description("One or more narrators.")
  NARRATORS,
  @Description("Other contributors, perhaps each with a role in brackets.")
  CONTRIBUTORS,
  @Description("An ISBN.")
  ISBN(BookFields.ISBN),
  @Description(
      "Identifiers that are labelled with their scheme, such as `google:x,isbn:9780060853983`.")
  IDENTIFIERS(BookFields.IDENTIFIERS),
  @Description("The language.")
  LANGUAGE(BookFields.LANGUAGE),
  @Description("The publisher.")
  PUBLISHER(BookFields.PUBLISHER),
  @Description("Publisher, year and pages in one: `Norton (1997), Paperback, 350 pages`.")
  PUBLICATION,
  @Description("The date or year of publication.")
  PUBLISHED(BookFields.PUBLISHED),
  @Description("When the work first appeared; used where the edition's date is missing.")
  FIRST_PUBLISHED,
  @Description("The number of pages.")
  PAGES(BookFields.PAGES),
  @Description("One or more genres.")
  GENRES(BookFields.GENRES),
  @Description("The name of a series.")
  SERIES(BookFields.SERIES),
  @Description("The place in the series.")
  SERIES_POSITION(BookFields.SERIES_POSITION),
  @Description("The description.")
  DESCRIPTION(BookFields.DESCRIPTION),
  @Description("The address of a cover image.")
  COVER_URL(BookFields.COVER_URL),
  @Description("The selling price.")
  PRICE(BookFields.PRICE_CENTS),
  @Description("The purchase cost.")
  COST(BookFields.COST_CENTS),
  @Description("The currency of price and cost.")
  CURRENCY(BookFields.CURRENCY),
  @Description("The number of copies in stock.")
  STOCK(BookFields.STOCK),
  @Description("The importer's own rating, taken with `reviews=mine`.")
  RATING,
  @Description("The importer's own review, taken with `reviews=mine`.")
  REVIEW,
  @Description("The format, such as hardcover or e-book.")
  FORMAT(BookFields.FORMAT),
  @Description("The edition.")
  EDITION(BookFields.EDITION),
  @Description("The volume. In a row that has a series, it is the position in that series.")
  VOLUME(BookFields.VOLUME),
  @Description("A count to rank books by, such as their number of ratings.")
  POPULARITY(BookFields.POPULARITY),
  @Description("One of the owner's own columns, stored as an attribute under its header.")
  ATTRIBUTE(BookFields.ATTRIBUTES),
  @Description("The owner's stock-keeping unit or article number.")
  SKU,
  @Description("Amazon's id.")
  ASIN,
  @Description("The id of the edition on Goodreads.")
  GOODREADS_ID,
  @Description("The id of the work on LibraryThing.")
  LIBRARYTHING_ID,
  @Description("The id on Open Library.")
  OPEN_LIBRARY_ID,
  @Description("The OCLC number.")
  OCLC,
  @Description("The Library of Congress Control Number.")
  LCCN,
  @Description("The title and names in their original script.")
  ORIGINAL_SCRIPT(BookFields.ORIGINAL_SCRIPT),
  @Description("The Digital Object Identifier.")
  DOI,
  @Description("The kind of item. A row that is a film, an article or the like is rejected.")
  ITEM_TYPE,
  @Description("Whether the importer's own review gives away the plot.")
  SPOILER,
  @Description(
      "The importer's reading status, taken with `library=mine`. Any other value is a shelf.")
  READING_STATUS,
  @Description("The importer's shelves or tags, taken with `library=mine`.")
  SHELVES,
  @Description("When the importer added the book, taken with `library=mine`.")
  DATE_ADDED,
  @Description("When the importer started the book, taken with `library=mine`.")
  DATE_STARTED,
  @Description("When the importer finished the book, taken with `library=mine`.")
  DATE_FINISHED,
  @Description("The dates of all the importer's reads, taken with `library=mine`.")
  READS,
  @Description("How often the importer has read the book, taken with `library=mine`.")
  READ_COUNT,
  @Description("Whether the importer owns the book, taken with `library=mine`.")
  OWNED,
  @Description("The page that the importer has reached, taken with `library=mine`.")
  CURRENT_PAGE,
  @Description("The importer's private notes, taken with `library=mine`.")
  PRIVATE_NOTES,
  @Description("The barcode or accession number of a copy. It is read with `copies=keep`.")
  COPY_BARCODE,
  @Description("The condition of a copy. It is read with `copies=keep`.")
  COPY_CONDITION,
  @Description("Where a copy is kept. It is read with `copies=keep`.")
  COPY_LOCATION,
  @Description(
      "The id of the work on Goodreads. Books with the same one become editions of one work.")
  GOODREADS_WORK_ID,
  @Description("Any id of a work. The file's books with the same one become editions of one work.")
  WORK_ID;

  @SuppressWarnings("ImmutableEnumChecker") // A field's description never changes once it is made.
  private final @Nullable BookField<?> bookField;

  ImportField() {
    this.bookField = null;
  }

  ImportField(BookField<?> bookField) {
    this.bookField = bookField;
  }

  /** The plain field of a book that it gives, if it gives exactly one. */
  public @Nullable BookField<?> bookField() {
    return bookField;
  }

  /**
   * Whether the values of several columns are all used, and not only that of the first with one.
   */
  public boolean addsUp() {
    return switch (this) {
      case AUTHOR_FIRST_NAME,
          ADDITIONAL_AUTHORS,
          EDITORS,
          TRANSLATORS,
          ILLUSTRATORS,
          NARRATORS,
          CONTRIBUTORS,
          IDENTIFIERS,
          GENRES,
          ATTRIBUTE,
          READING_STATUS,
          SHELVES,
          PRIVATE_NOTES ->
          true;
      default -> scheme() != null;
    };
  }

  /** Whether it is a part of the importer's own review, and not of the book. */
  public boolean isOpinion() {
    return this == RATING || this == REVIEW || this == SPOILER;
  }

  /** Whether it is a part of the importer's library entry, whose cells no job may show. */
  public boolean isPrivate() {
    return switch (this) {
      case READING_STATUS,
          SHELVES,
          DATE_ADDED,
          DATE_STARTED,
          DATE_FINISHED,
          READS,
          READ_COUNT,
          OWNED,
          CURRENT_PAGE,
          PRIVATE_NOTES ->
          true;
      default -> false;
    };
  }

  /** The scheme of the identifier that it gives, if it gives one kind. */
  public @Nullable String scheme() {
    return switch (this) {
      case ISBN, SKU, ASIN, OCLC, LCCN, DOI -> name().toLowerCase(Locale.ROOT);
      case GOODREADS_ID -> "goodreads";
      case LIBRARYTHING_ID -> "librarything";
      case OPEN_LIBRARY_ID -> "openlibrary";
      default -> null;
    };
  }

  public static ImportField of(BookField<?> field) {
    for (ImportField candidate : values()) {
      if (field.equals(candidate.bookField)) {
        return candidate;
      }
    }
    // Only an export has a sort title, and it is reported as a part of the title.
    if (field.equals(BookFields.SORT_TITLE)) {
      return TITLE;
    }
    throw new IllegalStateException("No ImportField gives the field " + field);
  }
}
