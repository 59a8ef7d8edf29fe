package colophon.transfer.drafts;

import colophon.catalog.BookRules;
import colophon.catalog.CreditRole;
import colophon.text.Folding;
import colophon.transfer.drafts.BookDraft.Credited;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Gathers a row's credits from all its columns of names: in order, and each once in a role. */
final class CreditReader {
  private static final Pattern BETWEEN_ROLES = Pattern.compile("[|;\\n]");
  private static final List<Map.Entry<Field, CreditRole>> FURTHER =
      List.of(
          Map.entry(Field.EDITORS, CreditRole.EDITOR),
          Map.entry(Field.TRANSLATORS, CreditRole.TRANSLATOR),
          Map.entry(Field.ILLUSTRATORS, CreditRole.ILLUSTRATOR),
          Map.entry(Field.NARRATORS, CreditRole.NARRATOR),
          Map.entry(Field.CONTRIBUTORS, CreditRole.OTHER));

  private CreditReader() {}

  static List<Credited> read(RowValues row) {
    List<Credited> credits = new ArrayList<>(mainAuthors(row));
    credits.addAll(
        row.all(
            Field.ADDITIONAL_AUTHORS,
            (column, cell) -> withRoles(column, cell, row.text(Field.ADDITIONAL_ROLES))));
    for (Map.Entry<Field, CreditRole> further : FURTHER) {
      credits.addAll(
          row.all(
              further.getKey(),
              (column, cell) -> column.names.reader().read(cell, further.getValue())));
    }
    List<Credited> distinct = credits.size() < 2 ? credits : distinct(credits);
    if (distinct.size() > BookRules.MAX_CREDITS) {
      row.report(
          List.of(
              Field.AUTHORS,
              Field.ADDITIONAL_AUTHORS,
              Field.CONTRIBUTORS,
              Field.EDITORS,
              Field.TRANSLATORS,
              Field.ILLUSTRATORS,
              Field.NARRATORS),
          "makes too many credits, so the first " + BookRules.MAX_CREDITS + " were kept");
      return List.copyOf(distinct.subList(0, BookRules.MAX_CREDITS));
    }
    return distinct;
  }

  private static List<Credited> mainAuthors(RowValues row) {
    List<Credited> authors =
        row.firstByColumn(
            Field.AUTHORS, (column, cell) -> withRoles(column, cell, row.text(Field.AUTHOR_ROLES)));
    if (authors != null) {
      return authors;
    }
    String given = row.text(Field.AUTHOR_FIRST_NAME);
    String name =
        row.text(Field.AUTHOR_LAST_NAME).isEmpty()
            ? row.first(Field.AUTHOR_FIRST_NAME, BookRules::name)
            : row.first(Field.AUTHOR_LAST_NAME, family -> BookRules.name(given + " " + family));
    return name == null ? List.of() : List.of(new Credited(name, CreditRole.AUTHOR));
  }

  /** The nth role belongs to the nth name. */
  private static List<Credited> withRoles(Column column, String cell, String roleCell) {
    NameCells reader = column.names.reader();
    if (roleCell.isEmpty()) {
      return reader.read(cell, CreditRole.AUTHOR);
    }
    String[] roles = BETWEEN_ROLES.split(roleCell, -1);
    String[] names = BETWEEN_ROLES.split(cell, -1);
    List<Credited> credits = new ArrayList<>();
    for (int at = 0; at < names.length; at++) {
      credits.addAll(
          reader.read(names[at], RoleWords.ofColumn(at < roles.length ? roles[at] : "")));
    }
    return credits;
  }

  private static List<Credited> distinct(List<Credited> credits) {
    Set<String> seen = new HashSet<>();
    return credits.stream().filter(c -> seen.add(c.role() + Folding.nameKey(c.name()))).toList();
  }
}
