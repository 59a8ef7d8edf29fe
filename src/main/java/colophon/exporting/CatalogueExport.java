package colophon.exporting;

import colophon.catalog.authors.Credit;
import colophon.catalog.authors.Credits;
import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.catalog.extensions.BookExtension;
import colophon.catalog.filters.BookFilter;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Sql;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the books that meet a filter, with the columns of the catalogue and of every {@link
 * BookExtension}.
 */
@Singleton
class CatalogueExport {
  private final Exporter exporter;
  private final Books books;
  private final Credits credits;
  private final List<BookExtension> extensions;
  private final Catalogue catalogue;

  CatalogueExport(
      Exporter exporter,
      Books books,
      Credits credits,
      @All List<BookExtension> extensions,
      Catalogue catalogue) {
    this.exporter = exporter;
    this.books = books;
    this.credits = credits;
    this.extensions = extensions;
    this.catalogue = catalogue;
  }

  int count(BookFilter filter) {
    return books.matching(filter, null).total();
  }

  void write(BookFilter filter, ExportFormat format, boolean editable, OutputStream out) {
    List<BookExtension.ExportColumn> added =
        extensions.stream().flatMap(extension -> extension.exportColumns().stream()).toList();
    long catalogueId = catalogue.id();
    BiFunction<Book, List<Credit>, List<String>> base =
        (book, credited) ->
            editable
                ? List.of(
                    RowBase.of(catalogueId, book, credited, format == ExportFormat.CSV).toCell())
                : List.of();
    exporter.write(
        new Exporter.Content(
            Sql.of("select id from book where ? order by id", BookFilter.toSql(filter)),
            Stream.of(
                    ExportColumns.HEADERS,
                    added.stream().map(BookExtension.ExportColumn::header).toList(),
                    editable ? List.of(RowBase.HEADER) : List.<String>of())
                .flatMap(List::stream)
                .toList(),
            extensions.stream()
                .flatMap(extension -> extension.exportSizes(Batches.WANTED_ID).stream())
                .toList(),
            found -> rowsOf(found, added, base)),
        format,
        out);
  }

  private List<List<@Nullable Object>> rowsOf(
      List<Book> found,
      List<BookExtension.ExportColumn> added,
      BiFunction<Book, List<Credit>, List<String>> base) {
    List<List<Credit>> credited = credits.withNamesOnly(found);
    List<List<@Nullable Object>> addedValues =
        added.stream().map(column -> column.values().apply(found)).toList();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (int index = 0; index < found.size(); index++) {
      Map<String, @Nullable Object> values =
          ExportColumns.valuesOf(found.get(index), credited.get(index));
      List<@Nullable Object> row = new ArrayList<>();
      ExportColumns.HEADERS.forEach(header -> row.add(values.get(header)));
      for (List<@Nullable Object> column : addedValues) {
        row.add(column.get(index));
      }
      row.addAll(base.apply(found.get(index), credited.get(index)));
      rows.add(row);
    }
    return rows;
  }
}
