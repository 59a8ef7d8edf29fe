package colophon.formats.values.names;

import colophon.catalog.authors.CreditRole;
import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the words for roles, by {@code import/roles.properties}. */
public final class RoleWords {
  private static final Map<String, String> BY_WORD = Vocabulary.keysByWord("roles");
  private static final Pattern BETWEEN = Pattern.compile("[,/&;]| and | et | und | y | e | en ");
  private static final Pattern FILLER =
      Pattern.compile("(?i)^ ?(?:(?:with|and|avec|mit|con) )?(?:(?:an?|une?|einem) )?");

  private RoleWords() {}

  /** Empty if the text names no role. An empty list is a remark, such as "Goodreads Author". */
  static Optional<List<CreditRole>> named(String text) {
    List<String> keys =
        BETWEEN
            .splitAsStream(text)
            .map(word -> BY_WORD.get(Words.joined(word)))
            .filter(Objects::nonNull)
            .toList();
    return keys.isEmpty()
        ? Optional.empty()
        : Optional.of(
            keys.stream().filter(key -> !key.equals("NONE")).map(CreditRole::valueOf).toList());
  }

  /** The roles of "edited and translated". Empty unless every part is a role. */
  static List<CreditRole> ofPhrase(String text) {
    List<CreditRole> roles = new ArrayList<>();
    for (String part : BETWEEN.split(text, -1)) {
      String key = BY_WORD.get(Words.joined(FILLER.matcher(part).replaceFirst("")));
      if (key == null || key.equals("NONE")) {
        return List.of();
      }
      roles.add(CreditRole.valueOf(key));
    }
    return roles;
  }

  /** In a column of roles every word is one, and a blank is an author. */
  public static CreditRole ofColumn(String text) {
    return text.isBlank()
        ? CreditRole.AUTHOR
        : named(text).flatMap(roles -> roles.stream().findFirst()).orElse(CreditRole.OTHER);
  }
}
