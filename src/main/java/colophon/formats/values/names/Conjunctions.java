package colophon.formats.values.names;

import colophon.formats.values.names.Separators.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits at "and" and its like, which may also stand inside one name. */
final class Conjunctions {
  static final Pattern ANY = Pattern.compile(" (?:[&+–-]|and|AND|with|et|und|y|e|en) ");

  private static final Pattern ARTICLE =
      Pattern.compile("(?:^| )(?:[Tt]he|of|for|d[aeiou]|de[lrs]|die|das|l[ae]s?|los|het) ");

  private static final Pattern ACRONYM = Pattern.compile("\\((\\p{Lu}[\\p{Lu}&]{2,9})\\)$");

  private Conjunctions() {}

  static List<String> split(String text, boolean inverted) {
    List<String> names = new ArrayList<>();
    List<Span> spans = Separators.find(text, ANY);
    int start = 0;
    for (int at = 0; at < spans.size(); at++) {
      Span span = spans.get(at);
      String before = text.substring(at == 0 ? 0 : spans.get(at - 1).end(), span.start());
      String after =
          text.substring(
              span.end(), at + 1 < spans.size() ? spans.get(at + 1).start() : text.length());
      if (areTwoNames(before, after, inverted)) {
        names.add(text.substring(start, span.start()));
        start = span.end();
      }
    }
    names.add(text.substring(start));
    return names;
  }

  /** Not so in "Simon & Schuster", "Stan and Jan Berenstain" or "José Ortega y Gasset". */
  private static boolean areTwoNames(String before, String after, boolean inverted) {
    List<String> left = NameList.atCommas(before);
    List<String> right = NameList.atCommas(after);
    if (left.isEmpty() || right.isEmpty()) {
      return false;
    }
    String last = left.get(left.size() - 1);
    String next = right.get(0);
    if (isSpeltByAcronym(last, next)
        || NameWords.isCompany(last)
        || NameWords.isCompany(inverted ? after : next)) {
      return false;
    }
    boolean bothInverted = inverted && left.size() > 1 && right.size() > 1;
    // In "Amis de Valperdu et du Pays perdu", the second half continues the first.
    if (!bothInverted && ARTICLE.matcher(last).find() && ARTICLE.matcher(next).lookingAt()) {
      return false;
    }
    boolean leftIsWhole =
        NameWords.isFullName(last) || (left.size() > 1 && (inverted || NameWords.isSuffix(last)));
    return before.endsWith(",") || (leftIsWhole && (NameWords.isFullName(next) || bothInverted));
  }

  /** In "Sand & Gravel Quarries (SGQ)", the acronym starts before the "and". */
  private static boolean isSpeltByAcronym(String last, String next) {
    Matcher acronym = ACRONYM.matcher(next);
    return acronym.find()
        && acronym.group(1).charAt(0) == last.charAt(0)
        && acronym.group(1).indexOf(next.charAt(0), 1) > 0;
  }
}
