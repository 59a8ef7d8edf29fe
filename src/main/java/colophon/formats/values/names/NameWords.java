package colophon.formats.values.names;

import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Text;
import colophon.platform.text.Words;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what the words of a name are, by the lists in {@code import/words.properties}. */
public final class NameWords {
  private static final Set<String> COMPANY_WORDS = Vocabulary.words("company");
  private static final Set<String> PARTICLES = Vocabulary.words("particle");
  private static final Set<String> SUFFIXES = Vocabulary.words("suffix");
  private static final Set<String> DEGREES = Vocabulary.words("degree");
  private static final Pattern WORD_AND_FULL_STOP = Pattern.compile("(\\p{L}\\p{Ll}{2,60})\\.$");
  private static final Pattern INITIALS_LAST =
      Pattern.compile("\\p{Lu}[\\p{L}'’-]+ (?:\\p{Lu}\\.[ -]?){1,3}");
  private static final Pattern ELIDED = Pattern.compile("d['’]");
  private static final Pattern AFTER_ELISION = Pattern.compile("(?<=\\b[dl]['’]) ");

  private NameWords() {}

  public static boolean isCompany(String name) {
    return Words.of(name).stream().anyMatch(COMPANY_WORDS::contains);
  }

  /** True for "de", "d'" and "van der". */
  public static boolean isParticle(String text) {
    List<String> words = Words.of(text);
    return ELIDED.matcher(text).matches() || (!words.isEmpty() && PARTICLES.containsAll(words));
  }

  static boolean isSuffix(String text) {
    return text.length() < 8 && (SUFFIXES.contains(Words.joined(text)) || isDegree(text));
  }

  static boolean isDegree(String text) {
    return text.length() < 8 && DEGREES.contains(Words.joined(text));
  }

  /** As in "Чехов А.П.", which is a whole name. */
  static boolean hasInitialsLast(String name) {
    return INITIALS_LAST.matcher(name).matches();
  }

  static int count(String name) {
    return 1 + (int) name.chars().filter(character -> character == ' ').count();
  }

  /** Whether the text has both a given name and a family name. */
  static boolean isFullName(String name) {
    return count(name) > 1 || EastAsianNames.isFullName(name);
  }

  /** Joins the two, with no space after a particle such as "d'". */
  static String inOrder(String given, String family) {
    return Text.collapseSpaces(AFTER_ELISION.matcher(given + " ").replaceAll("") + family);
  }

  /** Catalogues end a statement with a full stop. That of "Jr." or "Inc." belongs to the name. */
  static String withoutFullStop(String name) {
    if (!name.endsWith(".")) {
      return name;
    }
    Matcher last = WORD_AND_FULL_STOP.matcher(name);
    return last.find() && !isCompany(last.group(1)) && !isSuffix(last.group(1))
        ? name.substring(0, name.length() - 1)
        : name;
  }
}
