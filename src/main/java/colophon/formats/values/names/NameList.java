package colophon.formats.values.names;

import colophon.catalog.authors.CreditRole;
import colophon.formats.values.text.CellText;
import colophon.platform.text.InvalidValueException;
import colophon.platform.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a cell of names at every separator but the comma, whose meaning depends on the column. */
final class NameList {
  private static final int MAX_LENGTH = 20_000;
  private static final int MAX_LEAD = 80;

  /**
   * The second line is for East Asian lists, and the last for a wide gap before a name such as
   * "ZOLA Émile".
   */
  private static final Pattern CERTAIN =
      Pattern.compile(
          "[;|\\n"
              + "；、]|(?<=[^/]{3}|\\p{IsHan})/(?=[^/]{3}|\\p{IsHan})|//|(?<=\\p{IsHan}{4})["
              + " \\u3000](?=\\p{IsHan}{4})|(?<= [著編编訳译譯]) |,(?= ?\\p{IsHangul}{1,3}:)|(?<=\\p{Ll})"
              + " {2,9}(?=[\\p{Lu}'’-]{3,40} \\p{Lu}\\p{Ll})");

  /** Chinese catalogues put a foreign author's country first, as in "(美)". */
  private static final Pattern NATIONALITY =
      Pattern.compile("^[(\\[（【]\\p{IsHan}{1,4}[)\\]）】] ?(?=\\p{L})");

  private static final Pattern BEFORE_PHRASE = Pattern.compile(", ");
  private static final Pattern AMPERSAND = Pattern.compile(" & ");
  private static final Pattern COMMA = Pattern.compile("[,，]");
  private static final Pattern AND_OTHERS =
      Pattern.compile(
          "(?i)[ ,]\\[?(?:et\\.? al\\.?|and others|u\\. ?a\\.|y otros|e\\.a\\.|dkk\\.?|и др\\.?|та"
              + " ін\\.?|i in\\.|等|외)]?$");
  private static final Pattern TRAILING_NOTE =
      Pattern.compile(" (?:[-–] ([\\p{L}./ ]{2,40})|(\\p{IsHan}{1,2}|\\p{IsHangul}{1,3}))(?=,|$)");

  private NameList() {}

  /** Each piece has the roles of the phrase that it follows, as in "edited by A and B". */
  static List<CreditPhrase> split(String cell, boolean inverted, boolean ampersands) {
    if (cell.length() > MAX_LENGTH) {
      throw new InvalidValueException("must be at most " + MAX_LENGTH + " characters long");
    }
    List<CreditPhrase> pieces = new ArrayList<>();
    for (String item : CellText.listItems(Text.storable(cell)).orElse(List.of(cell))) {
      for (String piece : Separators.split(item, CERTAIN)) {
        for (CreditPhrase phrase :
            phrases(
                withRolesInBrackets(
                    NATIONALITY.matcher(Text.collapseSpaces(piece)).replaceFirst("")))) {
          names(phrase.names(), inverted, ampersands)
              .forEach(name -> pieces.add(new CreditPhrase(phrase.roles(), name)));
        }
      }
    }
    return pieces;
  }

  static List<String> atCommas(String text) {
    return Separators.split(text, COMMA);
  }

  private static List<String> names(String text, boolean inverted, boolean ampersands) {
    String line = AND_OTHERS.matcher(text).replaceFirst("");
    return (ampersands ? Separators.split(line, AMPERSAND) : List.of(line))
        .stream()
            .flatMap(part -> Conjunctions.split(part, inverted).stream())
            // Calibre doubles an ampersand that belongs to a name.
            .map(name -> name.replace("&&", "&"))
            .toList();
  }

  /** A comma starts a new phrase in "Ann Lee, translated by Bob Roy". */
  private static List<CreditPhrase> phrases(String text) {
    List<CreditPhrase> phrases = new ArrayList<>();
    CreditPhrase first = CreditPhrase.of(text);
    String names = first.names();
    List<CreditRole> roles = first.roles();
    int start = 0;
    for (Separators.Span comma : Separators.find(names, BEFORE_PHRASE)) {
      if (comma.start() < start) {
        continue;
      }
      String rest = names.substring(comma.end(), Math.min(names.length(), comma.end() + MAX_LEAD));
      CreditPhrase next = CreditPhrase.of(rest);
      if (!next.roles().isEmpty()) {
        phrases.add(new CreditPhrase(roles, names.substring(start, comma.start())));
        roles = next.roles();
        start = comma.end() + rest.length() - next.names().length();
      }
    }
    phrases.add(new CreditPhrase(roles, names.substring(start)));
    return phrases;
  }

  /** Rewrites "Eva Martin - translator" and "王明 译", so that a role has one form from here on. */
  private static String withRolesInBrackets(String text) {
    return TRAILING_NOTE
        .matcher(text)
        .replaceAll(
            found -> {
              String note = found.group(found.group(1) == null ? 2 : 1);
              return Matcher.quoteReplacement(
                  RoleWords.ofPhrase(note).isEmpty() ? found.group() : " (" + note + ")");
            });
  }
}
