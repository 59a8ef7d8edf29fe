package colophon.catalog.authors;

import colophon.catalog.values.SortTitles;
import colophon.platform.text.Words;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Derives the name under which an author is filed. */
public final class SortNames {
  /** These are part of the family name, as in "du Maurier, Daphne". */
  private static final Set<String> ARTICLES =
      Set.of("le", "la", "du", "des", "del", "della", "di", "st", "saint");

  /** These are part of it only with a capital: "Van Dyke, Henry", but "Gogh, Vincent van". */
  private static final Set<String> PREPOSITIONS =
      Set.of("de", "da", "dos", "das", "van", "von", "der", "den", "ten", "ter");

  private static final Pattern SUFFIX =
      Pattern.compile(
          ",? ((?:Jr|Sr|Ph\\.?D|M\\.?D)\\.?|II|III|IV|(?<=, )(?:\\p{Lu}\\p{Ll}{0,3}\\.){2,3}|(?<=,"
              + " )\\p{Lu}{2,4})$");
  private static final Pattern ORGANISATION =
      Pattern.compile(
          "\\b(?:Inc|Ltd|GmbH|Company|Press|Publishing|Books|Staff|Society|Association|University|Institute|Museum)\\b");

  /** Names in these scripts start with the family name already. */
  private static final Pattern FAMILY_NAME_FIRST = Pattern.compile("[\\p{IsHan}\\p{IsHangul}]");

  /** A family name that is followed by initials, or by a given name and a patronymic. */
  private static final Pattern ALREADY_IN_ORDER =
      Pattern.compile(
          "(\\p{Lu}[\\p{L}'’-]+) ((?:\\p{Lu}\\.[ -]?){1,3}\\p{Lu}?|\\p{L}+(?<!ич|вна)"
              + " \\p{L}+(?:ович|евич|ьич|овна|евна|івна|ична))");

  private SortNames() {}

  /** "Ursula K. Le Guin" gives "Le Guin, Ursula K.". */
  public static String of(String name) {
    Matcher suffix = SUFFIX.matcher(name);
    boolean hasSuffix = suffix.find();
    String bare = hasSuffix ? name.substring(0, suffix.start()) : name;
    List<String> words = List.of(bare.split(" ", -1));
    if (words.size() < 2
        || bare.contains(",")
        || ORGANISATION.matcher(bare).find()
        || FAMILY_NAME_FIRST.matcher(bare).find()) {
      return name;
    }
    Matcher inOrder = ALREADY_IN_ORDER.matcher(name);
    if (inOrder.matches()) {
      return inOrder.group(1) + ", " + inOrder.group(2);
    }
    int family = words.size() - 1;
    while (family > 1 && startsFamilyName(words, family - 1)) {
      family--;
    }
    return String.join(" ", words.subList(family, words.size()))
        + ", "
        + String.join(" ", words.subList(0, family))
        + (hasSuffix ? ", " + suffix.group(1) : "");
  }

  /**
   * What sort names are compared by. The family name decides first: "Le, Thanh" precedes "Le Guin".
   */
  public static String key(String sortName) {
    return SortTitles.key(sortName).replace("'", "").replace(',', '\u0002');
  }

  private static boolean startsFamilyName(List<String> words, int index) {
    String word = Words.joined(words.get(index));
    if (PREPOSITIONS.contains(word)) {
      // "Der" in "Van der Meer" goes with the capital before it.
      return Character.isUpperCase(words.get(index).charAt(0))
          || (index > 1
              && PREPOSITIONS.contains(Words.joined(words.get(index - 1)))
              && startsFamilyName(words, index - 1));
    }
    return ARTICLES.contains(word);
  }
}
