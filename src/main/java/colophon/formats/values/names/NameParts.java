package colophon.formats.values.names;

import colophon.catalog.authors.CreditRole;
import colophon.formats.values.text.Vocabulary;
import colophon.platform.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What stands between two commas of a name, with the suffix, roles and life dates that follow. */
final class NameParts {
  private static final Set<String> LEGAL_FORMS = Vocabulary.words("legal-form");
  private static final Pattern BRACKETS = Pattern.compile(" ?[(\\[]([^()\\[\\]]{0,100})[)\\]]");
  private static final String YEAR = "[0-9]{1,4}\\??(?: ?(?:BCE?|B\\.C\\.|CE|AD))?";
  private static final String LIFE =
      "(?:(?:b|d|fl|ca?|born|died|active|geb|gest)\\.? ?"
          + YEAR
          + "(?: ?[-–] ?"
          + YEAR
          + ")?"
          + "|(?=[0-9]{3}|[0-9]{1,2}\\?? ?BC)"
          + YEAR
          + " ?[-–] ?(?:"
          + YEAR
          + "|\\.{3,4})?|[-–]"
          + YEAR
          + ")\\.?";
  private static final Pattern LIFE_DATES = Pattern.compile(LIFE + "|[0-9]{4}");
  private static final Pattern TRAILING_LIFE_DATES = Pattern.compile(" " + LIFE + "$");

  String text;
  String suffix = "";

  /** Brackets at the end that hold no role or date, as in "Shneur Zalman (of Lyady)". */
  String remark = "";

  boolean dated;
  boolean isInOrder;

  /** The family name, if the cell has shown it by putting it first. */
  String family = "";

  final List<CreditRole> roles = new ArrayList<>();

  private NameParts(String text) {
    this.text = text;
  }

  static List<NameParts> of(String name) {
    List<NameParts> parts = new ArrayList<>();
    for (String text : NameList.atCommas(name)) {
      NameParts part = new NameParts(text);
      part.takeBrackets();
      part.text = TRAILING_LIFE_DATES.matcher(part.text).replaceFirst("");
      if (parts.isEmpty() || !parts.get(parts.size() - 1).absorbs(part)) {
        part.text = NameWords.withoutFullStop(part.text);
        parts.add(part);
      }
    }
    return parts;
  }

  /** The name with this part's suffix and remark. */
  String withEnding(String name) {
    return (suffix.isEmpty() ? name : name + ", " + suffix) + remark;
  }

  private void takeBrackets() {
    String whole = text;
    text =
        BRACKETS
            .matcher(whole)
            .replaceAll(found -> take(found, whole) ? "" : Matcher.quoteReplacement(found.group()))
            .strip();
  }

  /** False if the brackets stay where they are. */
  private boolean take(MatchResult brackets, String whole) {
    String note = brackets.group(1).strip();
    Optional<List<CreditRole>> named = RoleWords.named(note);
    boolean spellsOutInitials = brackets.start() > 0 && whole.charAt(brackets.start() - 1) == '.';
    if (named.isPresent()) {
      roles.addAll(named.get());
    } else if (LIFE_DATES.matcher(note).matches()) {
      dated = true;
    } else if (spellsOutInitials) {
      return true;
    } else if (brackets.start() > 0 && brackets.end() == whole.length()) {
      remark = brackets.group();
    } else {
      return false;
    }
    return true;
  }

  private boolean absorbs(NameParts next) {
    // In "Smith, M.D." they are initials, and in "John Smith, M.D." a degree.
    boolean initials =
        next.text.matches("\\p{Lu}(?:\\. ?| )\\p{Lu}\\.?")
            && (NameWords.count(text) == 1
                || NameWords.isParticle(text.substring(0, text.lastIndexOf(' '))));
    // "Ed" and "Art" are given names; "ed." and "editor" are roles.
    boolean mayBeRole =
        !next.text.isEmpty()
            && (Character.isLowerCase(next.text.charAt(0)) || next.text.length() > 6);
    Optional<List<CreditRole>> named = mayBeRole ? RoleWords.named(next.text) : Optional.empty();
    if (LIFE_DATES.matcher(next.text).matches()) {
      dated = true;
    } else if (named.isPresent()) {
      roles.addAll(named.get());
    } else if (!initials && NameWords.isSuffix(next.text)) {
      suffix = (suffix + " " + next.text).strip();
    } else if (!initials && LEGAL_FORMS.contains(Words.joined(next.text))) {
      text += ", " + next.text;
    } else if (!next.text.isEmpty()) {
      return false;
    }
    roles.addAll(next.roles);
    remark += next.remark;
    return true;
  }
}
