package colophon.formats.tables.columns;

import static java.util.Objects.requireNonNullElse;
import static java.util.function.Predicate.not;

import colophon.catalog.authors.CreditRole;
import colophon.catalog.values.BookRules;
import colophon.formats.drafts.BookDraft.Credited;
import colophon.formats.drafts.ImportField;
import colophon.formats.values.names.NameCells;
import colophon.formats.values.names.NameWords;
import colophon.formats.values.names.RoleWords;
import colophon.formats.values.names.SplitNames;
import colophon.platform.text.Folding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Gathers a row's credits from all its columns of names: in order, and each once in a role. */
final class CreditReader {
  private static final Pattern BETWEEN_ROLES = Pattern.compile("[|;\\n]");
  private static final List<Map.Entry<ImportField, CreditRole>> FURTHER =
      List.of(
          Map.entry(ImportField.EDITORS, CreditRole.EDITOR),
          Map.entry(ImportField.TRANSLATORS, CreditRole.TRANSLATOR),
          Map.entry(ImportField.ILLUSTRATORS, CreditRole.ILLUSTRATOR),
          Map.entry(ImportField.NARRATORS, CreditRole.NARRATOR),
          Map.entry(ImportField.CONTRIBUTORS, CreditRole.OTHER));

  private CreditReader() {}

  static List<Credited> read(RowValues row) {
    List<Credited> credits = new ArrayList<>(mainAuthors(row));
    credits.addAll(
        row.all(
            ImportField.ADDITIONAL_AUTHORS,
            (column, cell) -> withRoles(column, cell, row.text(ImportField.ADDITIONAL_ROLES))));
    for (Map.Entry<ImportField, CreditRole> further : FURTHER) {
      credits.addAll(
          row.all(
              further.getKey(),
              (column, cell) -> column.names.reader().read(cell, further.getValue())));
    }
    credits.addAll(TitleReader.furtherCredits(row, credits));
    List<Credited> distinct = credits.size() < 2 ? credits : distinct(credits);
    if (distinct.size() > BookRules.MAX_CREDITS) {
      row.report(
          List.of(
              ImportField.AUTHORS,
              ImportField.ADDITIONAL_AUTHORS,
              ImportField.CONTRIBUTORS,
              ImportField.EDITORS,
              ImportField.TRANSLATORS,
              ImportField.ILLUSTRATORS,
              ImportField.NARRATORS),
          "makes too many credits, so the first " + BookRules.MAX_CREDITS + " were kept");
      return List.copyOf(distinct.subList(0, BookRules.MAX_CREDITS));
    }
    return distinct;
  }

  private static List<Credited> mainAuthors(RowValues row) {
    List<Credited> authors =
        row.firstByColumn(
            ImportField.AUTHORS,
            (column, cell) -> withRoles(column, cell, row.text(ImportField.AUTHOR_ROLES)));
    if (authors != null) {
      return authors;
    }
    // A column of particles, such as "de" or "van", counts as a further column of first names.
    List<String> firstNames =
        row.all(ImportField.AUTHOR_FIRST_NAME, (column, cell) -> List.of(cell));
    String given = firstNames.stream().filter(not(CreditReader::isParticle)).findFirst().orElse("");
    String particle = firstNames.stream().filter(CreditReader::isParticle).findFirst().orElse("");
    List<Credited> names =
        row.text(ImportField.AUTHOR_LAST_NAME).isEmpty()
            ? row.first(ImportField.AUTHOR_FIRST_NAME, cell -> SplitNames.read(cell, "", ""))
            : row.first(
                ImportField.AUTHOR_LAST_NAME, cell -> SplitNames.read(given, particle, cell));
    return requireNonNullElse(names, List.of());
  }

  /** With a capital, "Van" or "Della" is a given name. */
  private static boolean isParticle(String cell) {
    return Character.isLowerCase(cell.charAt(0)) && NameWords.isParticle(cell);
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
