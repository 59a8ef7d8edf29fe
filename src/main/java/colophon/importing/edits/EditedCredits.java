package colophon.importing.edits;

import static java.util.Objects.requireNonNullElse;

import colophon.catalog.authors.CreditLink;
import colophon.catalog.authors.CreditRole;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.fields.FieldType;
import colophon.catalog.values.BookRules;
import colophon.exporting.CellMark;
import colophon.exporting.ExportColumns;
import colophon.formats.drafts.TiedRow;
import colophon.platform.api.nodes.Ids;
import colophon.platform.text.InvalidValueException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The credits of a tied row, from its three cells. A name that is still there keeps its author and,
 * unless the roles were edited too, its role. So a credit is removed by removing only its name.
 */
final class EditedCredits {

  final List<CreditLink> base = new ArrayList<>();
  final List<CreditLink> wanted = new ArrayList<>();

  /** The credits whose names were typed. */
  final List<CreditLink> typed = new ArrayList<>();

  private final List<CellMark> marks;

  EditedCredits(TiedRow row, BookSnapshot now, Map<String, String> faults) {
    marks = row.base().marksOf(ExportColumns.AUTHORS);
    List<String> roles = textsOf(row, ExportColumns.ROLES);
    List<String> ids = textsOf(row, ExportColumns.AUTHOR_IDS);
    List<String> names = linesOf(row, ExportColumns.AUTHORS);
    List<String> candidates =
        Stream.concat(
                now.credits().stream().map(CreditLink::name),
                Stream.ofNullable(names).flatMap(List::stream))
            .toList();
    for (int index = 0; index < marks.size(); index++) {
      base.add(
          new CreditLink(
              Ids.parse(ids.get(index)),
              requireNonNullElse(EditedRow.textOf(marks.get(index), candidates), "?"),
              CreditRole.valueOf(roles.get(index))));
    }
    try {
      wanted.addAll(names == null ? base : named(names));
      List<String> givenRoles = linesOf(row, ExportColumns.ROLES);
      if (givenRoles != null && !givenRoles.equals(roles)) {
        applyRoles(givenRoles);
      }
    } catch (InvalidValueException e) {
      faults.put(
          ExportColumns.AUTHORS, "The credits were not changed, because they " + e.reason() + ".");
      wanted.clear();
      wanted.addAll(base);
      typed.clear();
    }
    List<String> givenIds = linesOf(row, ExportColumns.AUTHOR_IDS);
    if (wanted.equals(base) && givenIds != null && !givenIds.isEmpty() && !givenIds.equals(ids)) {
      faults.putIfAbsent(
          ExportColumns.AUTHOR_IDS,
          "The credits were not changed. To change them, edit the names.");
    }
  }

  private List<CreditLink> named(List<String> names) {
    BookRules.checkCreditCount(names.size());
    Set<Integer> unused =
        IntStream.range(0, base.size()).boxed().collect(Collectors.toCollection(TreeSet::new));
    List<@Nullable CreditLink> known = new ArrayList<>();
    for (String name : names) {
      Optional<Integer> match =
          unused.stream()
              .filter(
                  index -> EditedRow.isUntouched(marks.get(index), base.get(index).name(), name))
              .findFirst();
      match.ifPresent(unused::remove);
      known.add(match.map(base::get).orElse(null));
    }
    List<CreditLink> credits = new ArrayList<>();
    for (int index = 0; index < names.size(); index++) {
      CreditLink credit = known.get(index);
      if (credit == null) {
        // A name that is written over another takes that one's role.
        credit =
            CreditLink.byName(
                BookRules.name(names.get(index)),
                unused.contains(index) ? base.get(index).role() : CreditRole.AUTHOR);
        typed.add(credit);
      }
      credits.add(credit);
    }
    return credits;
  }

  private void applyRoles(List<String> roles) {
    if (!roles.isEmpty() && roles.size() != wanted.size()) {
      throw new InvalidValueException("must have one role for each name");
    }
    for (int index = 0; index < wanted.size(); index++) {
      CreditRole role =
          roles.isEmpty()
              ? CreditRole.AUTHOR
              : FieldType.choiceOf(CreditRole.class).fromCell().apply(roles.get(index));
      wanted.set(
          index, new CreditLink(wanted.get(index).authorId(), wanted.get(index).name(), role));
    }
  }

  /** Null if the file has lost the column. */
  private static @Nullable List<String> linesOf(TiedRow row, String header) {
    String cell = row.cells().get(header);
    return cell == null ? null : EditedRow.linesOf(cell);
  }

  private static List<String> textsOf(TiedRow row, String header) {
    return row.base().marksOf(header).stream()
        .map(mark -> requireNonNullElse(mark.text(), ""))
        .toList();
  }
}
