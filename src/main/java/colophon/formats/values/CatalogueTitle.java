package colophon.formats.values;

import colophon.catalog.authors.CreditRole;
import colophon.formats.drafts.BookDraft.Credited;
import colophon.formats.values.names.NameCells;
import colophon.formats.values.names.NameWords;
import colophon.platform.text.Text;
import colophon.platform.text.Words;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A title with the punctuation of library catalogues (ISBD), as in "Effi Briest : Roman / Theodor
 * Fontane", taken apart.
 *
 * @param responsibility what follows the slash, or an empty string
 */
public record CatalogueTitle(String title, @Nullable String subtitle, String responsibility) {
  private static final Pattern SLASH = Pattern.compile(" /(?: |$)");
  private static final Pattern NAME_WORD = Pattern.compile("[\\p{Lu}\\p{Lo}]");
  private static final Pattern NON_SORTING_MARK = Pattern.compile("[\\u0098\\u009C¬]");
  private static final Pattern MEDIUM =
      Pattern.compile(
          "(?iu) \\[(?:electronic resource|sound recording|microform|text|large print"
              + "|texte imprimé|ressource électronique|elektronische ressource|texto impreso)]");

  /** A full stop counts only after a whole word, so that "U.S.A." and "Jr." keep theirs. */
  private static final Pattern CLOSING_MARK =
      Pattern.compile("(?: [/:;=]|,|(?<=\\p{Ll}{3}|[0-9)\\]])(?<!etc)\\.)$");

  /** Takes any text apart. Ask {@link #isBy} first if it may be an ordinary title. */
  public static CatalogueTitle of(String text) {
    String[] halves = SLASH.split(Text.collapseSpaces(text), 2);
    String[] titles = halves[0].split(" : ", 2);
    String subtitle = titles.length < 2 ? "" : clean(titles[1]);
    return new CatalogueTitle(
        clean(titles[0]), subtitle.isEmpty() ? null : subtitle, halves.length < 2 ? "" : halves[1]);
  }

  /** One part of a record, such as a MARC subfield, without the marks that catalogues add. */
  public static String clean(String part) {
    String text = NON_SORTING_MARK.matcher(Text.collapseSpaces(part)).replaceAll("");
    return CLOSING_MARK.matcher(MEDIUM.matcher(text).replaceAll("")).replaceFirst("").strip();
  }

  /** The people after the slash. Those without a role word get the given role. */
  public List<Credited> credits(CreditRole usualRole) {
    return NameCells.AS_WRITTEN.read(responsibility, usualRole);
  }

  /**
   * Whether one of these people is named after the slash. If not, it may separate two works, as in
   * "Animal Farm / 1984".
   */
  public boolean isBy(List<Credited> people) {
    return credits(CreditRole.AUTHOR).stream().anyMatch(named -> isAmong(named, people));
  }

  /** Whether words such as "by" or "edited by" follow the slash. */
  public boolean hasRoleWords() {
    return NameCells.startsWithRole(responsibility);
  }

  /** False for the prose that may stand among the names, such as "with 20 maps". */
  public static boolean isPlainName(String name) {
    return Stream.of(name.split(" ", -1))
        .allMatch(word -> NAME_WORD.matcher(word).lookingAt() || NameWords.isParticle(word));
  }

  public static boolean isAmong(Credited named, List<Credited> people) {
    List<String> words = Words.of(named.name());
    return people.stream().anyMatch(person -> isSamePerson(words, Words.of(person.name())));
  }

  /** A title page may spell out initials or leave out a middle name, so only the ends count. */
  private static boolean isSamePerson(List<String> one, List<String> other) {
    return !one.isEmpty()
        && !other.isEmpty()
        && one.get(one.size() - 1).equals(other.get(other.size() - 1))
        && one.get(0).charAt(0) == other.get(0).charAt(0);
  }
}
