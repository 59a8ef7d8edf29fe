package colophon.exporting;

import colophon.catalog.authors.Credit;
import colophon.catalog.authors.Credits;
import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.catalog.extensions.BookExtension;
import colophon.catalog.filters.BookFilter;
import colophon.platform.sql.Sql;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

  CatalogueExport(
      Exporter exporter, Books books, Credits credits, @All List<BookExtension> extensions) {
    this.exporter = exporter;
    this.books = books;
    this.credits = credits;
    this.extensions = extensions;
  }

  int count(BookFilter filter) {
    return books.matching(filter, null).total();
  }

  void write(BookFilter filter, ExportFormat format, OutputStream out) {
    List<BookExtension.ExportColumn> added =
        extensions.stream().flatMap(extension -> extension.exportColumns().stream()).toList();
    exporter.write(
        new Exporter.Content(
            Sql.of("select id from book where ? order by id", BookFilter.toSql(filter)),
            Stream.concat(
                    ExportColumns.HEADERS.stream(),
                    added.stream().map(BookExtension.ExportColumn::header))
                .toList(),
            List.of(),
            found -> rowsOf(found, added)),
        format,
        out);
  }

  private List<List<@Nullable Object>> rowsOf(
      List<Book> found, List<BookExtension.ExportColumn> added) {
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
      rows.add(row);
    }
    return rows;
  }
}
