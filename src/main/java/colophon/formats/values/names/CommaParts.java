package colophon.formats.values.names;

import colophon.formats.values.names.NameCells.Commas;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Decides which of the parts between a name's commas belong to one person. */
final class CommaParts {
  private static final Pattern ONLY_INITIALS =
      Pattern.compile("(?:\\p{Lu}\\.[ -]?){1,4}|\\p{Lu}(?: \\p{Lu}){1,3}");
  private static final Pattern GIVEN_NAME =
      Pattern.compile("\\p{Lu}\\p{Ll}[\\p{L}-]*(?: \\p{Lu}\\.)*");
  private static final Pattern GENERATION = Pattern.compile("[JS]r\\.?|II|III|IV");

  private CommaParts() {}

  static List<NameParts> people(List<NameParts> parts, Commas commas) {
    if (parts.size() < 2 || parts.stream().allMatch(part -> NameWords.hasInitialsLast(part.text))) {
      return parts;
    }
    if (EastAsianNames.areAll(parts)) {
      return EastAsianNames.areOnePerson(parts) ? List.of(joined(parts, " ")) : parts;
    }
    if (commas != Commas.INVERT) {
      return isInverted(parts, commas) ? List.of(turned(parts.get(0), parts.get(1))) : parts;
    }
    if (parts.stream().anyMatch(p -> NameWords.count(p.text) > 1 && NameWords.isCompany(p.text))) {
      return List.of(joined(parts, ", "));
    }
    if (parts.size() > 2 && parts.stream().allMatch(part -> NameWords.count(part.text) > 1)) {
      return parts;
    }
    List<NameParts> people = new ArrayList<>();
    for (int at = 0; at + 1 < parts.size(); at += 2) {
      NameParts person = turned(parts.get(at), parts.get(at + 1));
      // What is left over is a title, as in "Doyle, Arthur Conan, Sir".
      people.add(
          at + 3 == parts.size() ? joined(List.of(person, parts.get(at + 2)), ", ") : person);
    }
    return people;
  }

  /** Whether the parts are one person, although the column's other commas separate people. */
  private static boolean isInverted(List<NameParts> parts, Commas commas) {
    NameParts family = parts.get(0);
    if (parts.size() != 2 || NameWords.count(family.text) > 1) {
      return false;
    }
    String given = parts.get(1).text;
    // Initials alone cannot be a person, so they are a given name in any column.
    return ONLY_INITIALS.matcher(given).matches()
        || (commas == Commas.MOSTLY_SEPARATE
            && family.roles.isEmpty()
            && (GIVEN_NAME.matcher(given).matches() || endsWithParticle(given)));
  }

  private static boolean endsWithParticle(String given) {
    String last = given.substring(given.lastIndexOf(' ') + 1);
    return !last.isEmpty() && Character.isLowerCase(last.charAt(0)) && NameWords.isParticle(last);
  }

  private static NameParts turned(NameParts family, NameParts given) {
    String suffix = family.suffix + " " + given.suffix;
    String first = given.text;
    int lastSpace = first.lastIndexOf(' ');
    if (lastSpace > 0 && GENERATION.matcher(first.substring(lastSpace + 1)).matches()) {
      suffix = first.substring(lastSpace) + " " + suffix;
      first = first.substring(0, lastSpace);
    }
    family.family = family.text;
    family.text = NameWords.inOrder(first, family.text + " " + suffix);
    family.suffix = "";
    family.remark += given.remark;
    family.isInOrder = true;
    family.roles.addAll(given.roles);
    return family;
  }

  private static NameParts joined(List<NameParts> parts, String separator) {
    NameParts first = parts.get(0);
    first.text =
        parts.stream().map(part -> part.text + part.remark).collect(Collectors.joining(separator));
    first.remark = "";
    first.isInOrder = true;
    parts.stream().skip(1).forEach(part -> first.roles.addAll(part.roles));
    return first;
  }
}
