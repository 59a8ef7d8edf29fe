package colophon.formats.values.names;

import colophon.catalog.authors.CreditRole;
import colophon.catalog.values.BookRules;
import colophon.formats.drafts.BookDraft.Credited;
import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Reads the cells of one column of names.
 *
 * @param ampersands whether "&amp;" always separates names
 */
public record NameCells(Commas commas, Capitals capitals, boolean ampersands) {

  /** What a comma does in the column. */
  public enum Commas {
    /** It stands in "Last, First". */
    INVERT,
    /** It separates names, but "Austen, Jane" is still one person. */
    MOSTLY_SEPARATE,
    /** It separates names, even those of one word. */
    SEPARATE
  }

  /** How often the column's names start with a family name in capitals. */
  public enum Capitals {
    /** So seldom that such a word is taken for an acronym. */
    RARE,
    /** Often enough for "ZOLA Émile", but "AB Stone" has initials. */
    COMMON,
    /** So often that even a short word is a family name. */
    USUAL
  }

  /** For names in running text, such as a catalogue's statement of responsibility. */
  public static final NameCells AS_WRITTEN = new NameCells(Commas.SEPARATE, Capitals.RARE, false);

  private static final Set<String> NOBODY = Vocabulary.words("nobody");

  public static boolean startsWithRole(String text) {
    return !CreditPhrase.of(text).roles().isEmpty();
  }

  public List<Credited> read(String cell, CreditRole usualRole) {
    List<Credited> credits = new ArrayList<>();
    for (CreditPhrase piece : NameList.split(cell, commas == Commas.INVERT, ampersands)) {
      if (!credits.isEmpty() && NameWords.isSuffix(piece.names())) {
        addSuffix(credits, piece.names());
        continue;
      }
      List<CreditRole> usualRoles = piece.roles().isEmpty() ? List.of(usualRole) : piece.roles();
      for (NameParts person : CommaParts.people(NameParts.of(piece.names()), commas)) {
        for (String name : names(person)) {
          for (CreditRole role : person.roles.isEmpty() ? usualRoles : person.roles) {
            credits.add(Credited.filedUnder(person.family, BookRules.name(name), role));
          }
        }
      }
    }
    return credits;
  }

  /** Several if they share a family name, as in "GRIMM Jacob et Wilhelm", and none for nobody. */
  private List<String> names(NameParts person) {
    if (person.text.codePoints().noneMatch(Character::isLetterOrDigit)
        || NOBODY.contains(Words.joined(person.text))) {
      return List.of();
    }
    SurnameFirst name =
        capitals == Capitals.RARE ? null : SurnameFirst.of(person.text).orElse(null);
    if (name == null || person.isInOrder || (name.mayBeInitials() && capitals != Capitals.USUAL)) {
      return List.of(person.withEnding(person.text));
    }
    return Separators.split(name.given(), Conjunctions.ANY).stream()
        .map(given -> person.withEnding(new SurnameFirst(name.family(), given).inOrder()))
        .toList();
  }

  /** Some programs turn every comma into a semicolon, which leaves "Jr." or "Ph.D." by itself. */
  private static void addSuffix(List<Credited> credits, String suffix) {
    if (!NameWords.isDegree(suffix)) {
      Credited last = credits.remove(credits.size() - 1);
      credits.add(new Credited(BookRules.name(last.name() + ", " + suffix), last.role()));
    }
  }
}
