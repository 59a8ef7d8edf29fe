package colophon.formats.records;

import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Text;
import colophon.platform.text.Words;
import java.util.List;
import java.util.Set;

/**
 * Turns a name that is known to be inverted, such as "Le Guin, Ursula K.", into its printed order.
 */
public final class InvertedNames {

  private static final Set<String> PARTICLES = Vocabulary.words("particle");

  private InvertedNames() {}

  /** Whatever follows a second comma, such as "Jr.", stays at the end. */
  public static String turn(String inverted) {
    String[] parts = Text.collapseSpaces(inverted).split(" ?, ?", 3);
    return parts.length < 2
        ? parts[0]
        : join(parts[1], parts[0], parts.length == 3 ? parts[2] : "");
  }

  /** For "Austen Jane". The family name is the first word, together with particles before it. */
  public static String turnWithoutComma(String inverted) {
    List<String> words = List.of(Text.collapseSpaces(inverted).split(" ", -1));
    int family = 1;
    while (family < words.size() - 1 && PARTICLES.contains(Words.joined(words.get(family - 1)))) {
      family++;
    }
    return join(
        String.join(" ", words.subList(family, words.size())),
        String.join(" ", words.subList(0, family)));
  }

  /** Joins the parts that are not empty with spaces, but puts none after "d'" or "L'". */
  public static String join(String... parts) {
    StringBuilder text = new StringBuilder();
    for (String part : parts) {
      boolean elided = text.length() > 0 && "'’".indexOf(text.charAt(text.length() - 1)) >= 0;
      text.append(elided || text.length() == 0 || part.isEmpty() ? "" : " ").append(part);
    }
    return text.toString();
  }
}
