package colophon.formats.values.names;

import colophon.catalog.authors.CreditRole;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names with the words before them that say what they did, as in "illustrated by Ann Lee".
 *
 * @param roles empty if no such words come first
 */
record CreditPhrase(List<CreditRole> roles, String names) {
  private static final Pattern BY = Pattern.compile("(?:[Bb]y|par|por|door):? (?=\\p{Lu})");
  private static final Pattern LEAD =
      Pattern.compile(
          "[(\\[]?([\\p{L}.,&' ]{2,60}?)(?: (by|By|par|von|por|d[aei]|door|van)[)\\]]?:?|:) ");
  private static final Pattern ABBREVIATION = Pattern.compile("(\\p{Ll}{2,6}\\.) ");

  static CreditPhrase of(String text) {
    Matcher by = BY.matcher(text);
    if (by.lookingAt()) {
      return new CreditPhrase(List.of(CreditRole.AUTHOR), text.substring(by.end()));
    }
    for (Pattern pattern : List.of(LEAD, ABBREVIATION)) {
      Matcher lead = pattern.matcher(text);
      if (lead.lookingAt() && !mayBeAName(lead)) {
        List<CreditRole> roles = RoleWords.ofPhrase(lead.group(1));
        if (!roles.isEmpty()) {
          return new CreditPhrase(roles, text.substring(lead.end()));
        }
      }
    }
    return new CreditPhrase(List.of(), text);
  }

  /** "Ed van Dam" is a person, and "Editora da Serra" is a company. */
  private static boolean mayBeAName(Matcher lead) {
    String words = lead.group(1);
    boolean isParticle =
        lead.groupCount() > 1 && lead.group(2) != null && NameWords.isParticle(lead.group(2));
    return isParticle
        && Character.isUpperCase(words.charAt(0))
        && ((words.length() <= 5 && !words.endsWith(".")) || NameWords.isCompany(words));
  }
}
