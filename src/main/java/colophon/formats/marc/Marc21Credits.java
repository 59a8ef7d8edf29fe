package colophon.formats.marc;

import static colophon.formats.marc.CataloguedValues.plain;

import colophon.catalog.authors.CreditRole;
import colophon.formats.marc.MarcRecord.DataField;
import colophon.formats.records.DraftBuilder;
import colophon.formats.records.InvertedNames;
import colophon.formats.records.RecordCodes;
import colophon.formats.values.names.RoleWords;
import colophon.platform.text.Words;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the main and added entries of a MARC 21 record as credits. */
final class Marc21Credits {

  private static final Pattern GENERATION = Pattern.compile("[JS]r\\.?|I{2,3}|IV");
  private static final Pattern LIFE_DATES =
      Pattern.compile(",? \\(?(?:[bd]\\. )?[0-9]{3,4}\\??(?:-[0-9]{0,4}\\??)?\\)?[.,]?$");

  private Marc21Credits() {}

  static void read(MarcRecord record, DraftBuilder draft) {
    String statement = record.first("245").first('c');
    // An entry with a title (subfield t) names another work, not a contributor to this one.
    List<DataField> entries =
        Stream.concat(
                record.all("100", "110", "111"),
                record.all("700", "710", "711", "720").filter(entry -> entry.first('t').isEmpty()))
            .toList();
    for (DataField entry : entries) {
      boolean isPerson =
          entry.tag().endsWith("00")
              || (entry.tag().equals("720") && entry.firstIndicator() != '2');
      String name =
          isPerson
              ? personalName(entry)
              : entry.all("ab").map(CataloguedValues::plain).collect(Collectors.joining(". "));
      String family = isPerson ? entry.first('a').split(",", 2)[0] : "";
      rolesOf(entry, statement).forEach(role -> draft.addCredit(entry.tag(), name, family, role));
    }
  }

  /** Whatever the main entry is called, it names the book's creator. */
  private static Set<CreditRole> rolesOf(DataField entry, String statement) {
    List<List<CreditRole>> named =
        entry.all(entry.tag().endsWith("11") ? "j4" : "e4").map(Marc21Credits::rolesOf).toList();
    if (named.isEmpty()) {
      // Subfield 5 names the library whose copy the entry is about.
      return entry.first('5').isEmpty() ? Set.of(impliedRole(entry, statement)) : Set.of();
    }
    Set<CreditRole> roles =
        named.stream().flatMap(List::stream).collect(Collectors.toCollection(LinkedHashSet::new));
    // Beside another term, OTHER is usually the same role in an unknown language.
    if (roles.size() > 1 || named.contains(List.of())) {
      roles.remove(CreditRole.OTHER);
    }
    return entry.tag().startsWith("1") && roles.equals(Set.of(CreditRole.OTHER))
        ? Set.of(CreditRole.AUTHOR)
        : roles;
  }

  /** Leaves out life dates (subfield d), fuller forms (q) and titles such as "Sir" (c). */
  static String personalName(DataField entry) {
    String heading = plain(LIFE_DATES.matcher(entry.first('a')).replaceFirst(""));
    String generation =
        entry
            .all("c")
            .map(CataloguedValues::plain)
            .filter(GENERATION.asMatchPredicate())
            .findFirst()
            .orElse("");
    return InvertedNames.join(
        entry.firstIndicator() == '0' ? heading : InvertedNames.turn(heading),
        plain(entry.first('b')),
        generation);
  }

  private static List<CreditRole> rolesOf(String term) {
    String word = term.substring(term.lastIndexOf('/') + 1);
    return RecordCodes.rolesOf("marc21", word).orElseGet(() -> List.of(RoleWords.ofColumn(word)));
  }

  /**
   * Older records give no role. The statement of responsibility usually does, as in "Albert Camus ;
   * translated by Matthew Ward", in the part that names the person.
   */
  private static CreditRole impliedRole(DataField entry, String statement) {
    if (entry.tag().startsWith("1")) {
      return CreditRole.AUTHOR;
    }
    List<String> familyName = Words.of(entry.first('a').split(",", 2)[0]);
    String[] parts = statement.split(";", -1);
    for (int index = 0; index < parts.length; index++) {
      List<String> words = Words.of(parts[index]);
      int place = Collections.indexOfSubList(words, familyName);
      if (place >= 0) {
        return roleAmong(words.subList(0, place))
            .orElse(index == 0 ? CreditRole.AUTHOR : CreditRole.OTHER);
      }
    }
    return statement.isEmpty() && entry.tag().equals("700") ? CreditRole.AUTHOR : CreditRole.OTHER;
  }

  /** The role word that is nearest to the name. Short words are too often parts of other names. */
  private static Optional<CreditRole> roleAmong(List<String> words) {
    return words.stream()
        .filter(word -> word.length() > 3)
        .flatMap(word -> Stream.of(RoleWords.ofColumn(word), RoleWords.ofColumn(word + " by")))
        .filter(role -> role != CreditRole.OTHER)
        .reduce((earlier, later) -> later);
  }
}
