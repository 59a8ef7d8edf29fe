package colophon.loans.borrowers;

import colophon.exporting.Formulas;
import colophon.formats.files.UnreadableFileException;
import colophon.formats.files.Upload;
import colophon.formats.tables.PlainTables;
import colophon.formats.tables.rows.Row;
import colophon.formats.tables.rows.Table;
import colophon.platform.text.Folding;
import colophon.platform.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a file of borrowers. An empty cell is null. */
record ClassList(List<Entry> entries, List<String> ignoredColumns) {
  static final int MAX_ROWS = 20_000;

  /** A fault says why the row cannot be used. */
  record Entry(
      int line, BorrowerInput values, @Nullable Boolean isActive, @Nullable String fault) {}

  private enum Column {
    NAME(
        "(full|student|pupil|borrower|member|reader)?name|student|pupil|borrower|member|nombre|nome|naam"),
    FIRST_NAME("(first|given|fore)name|first|vorname|prenom|voornaam"),
    LAST_NAME("(last|family|sur)name|last|nachname|familienname|nom|apellidos?|cognome|achternaam"),
    CARD(
        "(library)?(card|barcode)(no|nr|number|id)?|(student|pupil|borrower|member|admission|roll)(no|nr|number|id)|ausweis(nr|nummer)?|carte"),
    GROUP("group|class|form|grade|homeroom|klasse|gruppe|classe|groupe|clase|grupo|klas|groep"),
    CONTACT("contact|email(address)?|(tele)?phone|mobile|kontakt|telefon"),
    ACTIVE("(is)?active");

    private final Pattern headers;

    Column(String headers) {
      this.headers = Pattern.compile(headers);
    }

    static Optional<Column> of(String header) {
      String key = Folding.fold(header).replaceAll("[^\\p{L}\\d]", "");
      return Stream.of(values())
          .filter(column -> column.headers.matcher(key).matches())
          .findFirst();
    }
  }

  static ClassList read(Upload file) throws IOException {
    Table table =
        PlainTables.read(
            file,
            row ->
                (int)
                    row.cells().stream()
                        .map(Column::of)
                        .flatMap(Optional::stream)
                        .distinct()
                        .count());
    Map<Column, Integer> places = new EnumMap<>(Column.class);
    List<String> ignored = new ArrayList<>();
    for (int index = 0; index < table.header().cells().size(); index++) {
      String header = table.header().cell(index);
      Optional<Column> column = Column.of(header).filter(found -> !places.containsKey(found));
      if (column.isPresent()) {
        places.put(column.get(), index);
      } else if (!header.isEmpty()) {
        ignored.add(Text.truncate(header, 100));
      }
    }
    if (Collections.disjoint(
        places.keySet(), Set.of(Column.NAME, Column.FIRST_NAME, Column.LAST_NAME))) {
      throw new UnreadableFileException(
          "No column holds the names. Call the columns Name, Card, Group and Contact.");
    }
    List<Entry> entries = new ArrayList<>();
    for (Row row : table.rows()) {
      if (entries.size() == MAX_ROWS) {
        throw new UnreadableFileException(
            "A list may have at most " + MAX_ROWS + " borrowers. Split it and import each part.");
      }
      entries.add(entryOf(row, column -> cell(table, row, places.get(column))));
    }
    return new ClassList(entries, ignored);
  }

  /**
   * Beside a column of first names, one that is called "Name" holds the family name, unless it has
   * both.
   */
  private static Entry entryOf(Row row, Function<Column, String> cell) {
    String first = cell.apply(Column.FIRST_NAME);
    String rest =
        cell.apply(Column.NAME).isEmpty() ? cell.apply(Column.LAST_NAME) : cell.apply(Column.NAME);
    String last = cell.apply(Column.LAST_NAME);
    boolean isWhole =
        !cell.apply(Column.NAME).isEmpty() && rest.contains(first) && rest.contains(last);
    String name =
        isWhole
            ? rest
            : (first.isEmpty()
                    ? cell.apply(Column.NAME) + " " + last
                    : first + " " + (last.isEmpty() ? rest : last))
                .strip();
    Function<Column, @Nullable String> optional =
        column -> cell.apply(column).isEmpty() ? null : cell.apply(column);
    String active = optional.apply(Column.ACTIVE);
    return new Entry(
        row.line(),
        new BorrowerInput(
            name,
            optional.apply(Column.CARD),
            optional.apply(Column.GROUP),
            optional.apply(Column.CONTACT)),
        active == null ? null : !active.matches("(?i)false|falsch|no|n|0"),
        row.fault());
  }

  /**
   * A long cell is cut to a length that is still refused, so that many of them cannot fill the
   * heap.
   */
  private static String cell(Table table, Row row, @Nullable Integer index) {
    String text = index == null ? "" : Text.truncate(row.cell(index), 300);
    return table.delimited() ? Formulas.unguard(text) : text;
  }
}
