package colophon.formats.values.names;

import colophon.catalog.authors.CreditRole;
import colophon.catalog.values.BookRules;
import colophon.formats.drafts.BookDraft.Credited;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads names whose given and family names are in separate columns. */
public final class SplitNames {
  private static final Pattern BETWEEN_GIVEN_NAMES =
      Pattern.compile("[;|/\\n]|" + Conjunctions.ANY.pattern());

  /** A dash, "y" or "e" is left out, because it joins the halves of one family name. */
  private static final Pattern BETWEEN_FAMILY_NAMES =
      Pattern.compile("[;|/\\n]| (?:[&+]|and|et|und|en) ");

  private static final NameCells WHOLE_NAMES =
      new NameCells(NameCells.Commas.MOSTLY_SEPARATE, NameCells.Capitals.COMMON, false);

  private SplitNames() {}

  /** Any of the three may be empty. The particle is a word such as "de" or "van". */
  public static List<Credited> read(String given, String particle, String family) {
    if (given.isEmpty() || family.isEmpty()) {
      // With one column empty, the other often holds whole names.
      return WHOLE_NAMES.read(NameWords.inOrder(particle, given + family), CreditRole.AUTHOR);
    }
    List<String> givens = Separators.split(given, BETWEEN_GIVEN_NAMES);
    List<String> families = Separators.split(family, BETWEEN_FAMILY_NAMES);
    if (givens.isEmpty() || (families.size() != 1 && families.size() != givens.size())) {
      return List.of(author(given + " " + particle, family));
    }
    return IntStream.range(0, givens.size())
        .mapToObj(
            at ->
                families.size() == 1
                    ? author(givens.get(at) + " " + particle, families.get(0))
                    : author(givens.get(at) + " " + (at == 0 ? particle : ""), families.get(at)))
        .toList();
  }

  private static Credited author(String given, String family) {
    String name =
        EastAsianNames.isFullName(family + given.strip())
            ? family + " " + given
            : NameWords.inOrder(given.strip(), family);
    return Credited.filedUnder(family, BookRules.name(name), CreditRole.AUTHOR);
  }
}
