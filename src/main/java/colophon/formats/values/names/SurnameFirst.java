package colophon.formats.values.names;

import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A name that starts with its family name in capitals and has no comma, as in "ZOLA Émile". */
record SurnameFirst(String family, String given) {
  private static final int MAX_WORDS = 8;
  private static final int MAX_INITIALS = 3;
  private static final Set<String> HONORIFICS = Vocabulary.words("honorific");
  private static final Pattern CAPITALS = Pattern.compile("(?:d['’])?\\p{Lu}[\\p{Lu}\\p{M}'’-]+");
  private static final Pattern VOWEL = Pattern.compile("[aeiouy]");

  static Optional<SurnameFirst> of(String name) {
    List<String> words = List.of(name.split(" ", MAX_WORDS + 1));
    if (words.size() > MAX_WORDS) {
      return Optional.empty();
    }
    int end = 0;
    for (int at = 0; at < words.size(); at++) {
      String word = words.get(at);
      if (CAPITALS.matcher(word).matches()) {
        end = at + 1;
      } else if (word.length() > 3 || word.endsWith(".") || !NameWords.isParticle(word)) {
        break;
      }
    }
    if (end == 0 || end == words.size() || NameWords.isCompany(name)) {
      return Optional.empty();
    }
    String family = String.join(" ", words.subList(0, end));
    String given = String.join(" ", words.subList(end, words.size()));
    boolean isName =
        Character.isUpperCase(given.charAt(0))
            && !NameWords.isSuffix(given)
            && VOWEL.matcher(Words.joined(family)).find()
            && words.stream().skip(end).noneMatch(CAPITALS.asMatchPredicate());
    return isName ? Optional.of(new SurnameFirst(family, given)) : Optional.empty();
  }

  /** "AB Stone" has the same shape as "ECO Umberto". */
  boolean mayBeInitials() {
    return family.length() <= MAX_INITIALS;
  }

  /** The capitals stay, because only the writer knows whether MACDONALD is MacDonald. */
  String inOrder() {
    int lastSpace = given.lastIndexOf(' ');
    String last = given.substring(lastSpace + 1);
    boolean endsWithHonorific = lastSpace > 0 && HONORIFICS.contains(Words.joined(last));
    return NameWords.inOrder(
        endsWithHonorific ? last + " " + given.substring(0, lastSpace) : given, family);
  }
}
