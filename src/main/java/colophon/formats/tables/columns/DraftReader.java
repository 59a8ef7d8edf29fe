package colophon.formats.tables.columns;

import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookValues;
import colophon.catalog.values.BookRules;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.BookDraft.Credited;
import colophon.formats.drafts.BookDraft.Opinion;
import colophon.formats.drafts.DraftOrigin;
import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.WorkId;
import colophon.formats.tables.columns.meanings.ColumnChoice;
import colophon.formats.values.Html;
import colophon.formats.values.NumberCells;
import colophon.formats.values.PlainCells;
import colophon.formats.values.Publication;
import colophon.formats.values.TextCells;
import colophon.formats.values.dates.DateCells;
import colophon.formats.values.dates.ShortYears;
import colophon.formats.values.text.CellText;
import colophon.reviews.Review;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns one row into a draft. */
final class DraftReader {

  /** These are read by methods of their own, because they need more than the cell of one column. */
  private static final Set<ImportField> READ_IN_CONTEXT =
      EnumSet.of(
          ImportField.IDENTIFIERS,
          ImportField.ATTRIBUTE,
          ImportField.FORMAT,
          ImportField.VOLUME,
          ImportField.TITLE,
          ImportField.SERIES,
          ImportField.SERIES_POSITION,
          ImportField.ISBN,
          ImportField.PUBLISHED,
          ImportField.GENRES,
          ImportField.PRICE,
          ImportField.COST,
          ImportField.CURRENCY);

  private final RowValues row;
  private final BookValues values = new BookValues();

  private DraftReader(RowValues row) {
    this.row = row;
  }

  static BookDraft read(
      RowValues row, AttributeReader attributes, ColumnChoice choice, DraftOrigin origin) {
    return !choice.keepsNonBooks() && EditionReader.rejectsAsNoBook(row)
        ? new BookDraft(
            row.line(),
            new BookValues(),
            List.of(),
            null,
            null,
            BookDraft.Personal.NOTHING,
            null,
            row.problems,
            origin)
        : new DraftReader(row).draft(attributes, choice.readsLibrary(), origin);
  }

  private BookDraft draft(AttributeReader attributes, boolean withEntry, DraftOrigin origin) {
    List<Credited> credits = CreditReader.read(row);
    TitleReader.read(row, values, credits);
    IdentifierReader.read(row, values);
    EditionReader.read(row, values);
    for (ImportField column : ImportField.values()) {
      BookField<?> field = column.bookField();
      if (field != null && !READ_IN_CONTEXT.contains(column)) {
        readPlain(column, field);
      }
    }
    readPublication();
    readGenres();
    PriceAndCost amounts = PriceAndCost.read(row);
    values.put(BookFields.CURRENCY, amounts.currency());
    BookDraft.Personal personal =
        new BookDraft.Personal(readOpinion(), withEntry ? EntryReader.read(row) : null);
    WorkId work = readWorkId();
    // A known book keeps its title, and may get the cell of a guessed column as an attribute
    // instead.
    Stream.ofNullable(row.firstByColumn(ImportField.TITLE, (column, cell) -> column))
        .filter(Column::isGuessed)
        .forEach(row::leave);
    values.put(BookFields.ATTRIBUTES, attributes.read(row));
    return new BookDraft(
            row.line(),
            values,
            credits,
            amounts.price(),
            amounts.cost(),
            personal,
            null,
            row.problems,
            origin)
        .withWorkId(work);
  }

  private @Nullable WorkId readWorkId() {
    WorkId ofGoodreads = workIdIn(ImportField.GOODREADS_WORK_ID, "goodreads");
    return ofGoodreads != null ? ofGoodreads : workIdIn(ImportField.WORK_ID, null);
  }

  /** No field of the book holds the id, so its column can still be kept as an attribute. */
  private @Nullable WorkId workIdIn(ImportField field, @Nullable String source) {
    return row.firstByColumn(
        field,
        (column, cell) -> {
          row.leave(column);
          return WorkId.of(source, cell);
        });
  }

  private <T> void readPlain(ImportField column, BookField<T> field) {
    values.put(field, row.first(column, cell -> PlainCells.read(field, cell)));
  }

  private void readPublication() {
    values.put(BookFields.PUBLISHED, date(ImportField.PUBLISHED));
    Publication statement = row.first(ImportField.PUBLICATION, Publication::of);
    if (statement != null) {
      values.putIfAbsent(BookFields.PUBLISHER, statement.publisher());
      values.putIfAbsent(BookFields.PUBLISHED, statement.year());
      values.putIfAbsent(BookFields.PAGES, statement.pages());
    }
    values.putIfAbsent(
        BookFields.PUBLISHED, TextCells.yearOfPublisher(row.text(ImportField.PUBLISHER)));
    if (!values.has(BookFields.PUBLISHED)) {
      values.put(BookFields.PUBLISHED, date(ImportField.FIRST_PUBLISHED));
    }
  }

  private @Nullable String date(ImportField field) {
    return row.firstByColumn(
        field,
        (column, cell) ->
            new DateCells(
                    column.dates.order(),
                    ShortYears.of(
                        field, values.has(BookFields.ISBN) || column.dates.isOrderGiven()),
                    reason -> row.report(column, reason))
                .read(cell));
  }

  private void readGenres() {
    List<String> genres = row.all(ImportField.GENRES, (column, cell) -> TextCells.genres(cell));
    if (genres.size() > BookRules.MAX_GENRES) {
      row.report(
          List.of(ImportField.GENRES),
          "has too many genres, so the first " + BookRules.MAX_GENRES + " were kept");
      genres = genres.subList(0, BookRules.MAX_GENRES);
    }
    values.put(BookFields.GENRES, BookRules.genres(genres));
  }

  private @Nullable Opinion readOpinion() {
    Integer quarters = row.first(ImportField.RATING, NumberCells::quarters);
    String comment =
        row.first(ImportField.REVIEW, cell -> Review.checkedComment(Html.toText(cell)));
    if (quarters == null && comment != null) {
      row.report(List.of(ImportField.REVIEW), "has no rating, which a review needs");
    }
    String flag = row.text(ImportField.SPOILER);
    boolean spoiler =
        (!flag.isEmpty() && !CellText.isNo(flag) && !flag.equals("0"))
            || Html.marksASpoiler(row.text(ImportField.REVIEW));
    return quarters == null ? null : new Opinion(quarters, comment, spoiler);
  }
}
