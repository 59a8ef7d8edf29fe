package colophon.formats.onix;

import colophon.catalog.authors.CreditRole;
import colophon.formats.records.DraftBuilder;
import colophon.formats.records.InvertedNames;
import colophon.formats.records.XmlElement;
import java.util.Comparator;
import java.util.List;

/** Reads the credits of a product. */
final class OnixContributors {

  private OnixContributors() {}

  static void read(XmlElement product, DraftBuilder draft) {
    List<XmlElement> contributors =
        product
            .all("Contributor")
            .sorted(Comparator.comparingInt(OnixContributors::sequenceNumber))
            .toList();
    for (XmlElement contributor : contributors) {
      String name = nameOf(contributor);
      List<String> codes = contributor.all("ContributorRole").map(XmlElement::ownText).toList();
      for (String code : codes.isEmpty() ? List.of("A01") : codes) {
        rolesOf(code).forEach(role -> draft.addCredit("Contributor", name, role));
      }
    }
  }

  private static int sequenceNumber(XmlElement contributor) {
    String number = contributor.text("SequenceNumber");
    return number.matches("[0-9]{1,9}") ? Integer.parseInt(number) : Integer.MAX_VALUE;
  }

  /** A name may be sent in three forms, any of which may be empty or only a family name. */
  private static String nameOf(XmlElement contributor) {
    String printed = contributor.text("PersonName");
    String inverted = contributor.text("PersonNameInverted");
    String family =
        InvertedNames.join(contributor.text("PrefixToKey"), contributor.text("KeyNames"));
    String given = contributor.text("NamesBeforeKey");
    if (printed.contains(" ")
        && !printed.equalsIgnoreCase(family)
        && !inverted.startsWith(printed + ",")
        && !(printed.equals(inverted) && printed.contains(","))) {
      return printed;
    } else if (!given.isEmpty() && !family.isEmpty()) {
      return InvertedNames.join(
          given, family, contributor.text("NamesAfterKey"), contributor.text("SuffixToKey"));
    } else if (inverted.contains(",")) {
      return InvertedNames.turn(inverted);
    }
    String known = family.isEmpty() ? printed : family;
    if (!known.isEmpty() && inverted.startsWith(known + " ")) {
      return InvertedNames.join(inverted.substring(known.length() + 1), known);
    } else if (inverted.contains(" ") && !inverted.equals(known)) {
      return InvertedNames.turnWithoutComma(inverted);
    }
    return known.isEmpty()
        ? contributor.text("PersonNameInverted", "CorporateName", "CorporateNameInverted")
        : InvertedNames.join(known, contributor.text("NamesAfterKey"));
  }

  private static List<CreditRole> rolesOf(String code) {
    return switch (code) {
      case "A01", "A02", "A14", "A38" -> List.of(CreditRole.AUTHOR);
      case "B01", "B09", "B11", "B12", "B13", "C01", "C02" -> List.of(CreditRole.EDITOR);
      case "B06", "B08" -> List.of(CreditRole.TRANSLATOR);
      case "B10" -> List.of(CreditRole.EDITOR, CreditRole.TRANSLATOR);
      case "A07", "A12", "A35" -> List.of(CreditRole.ILLUSTRATOR);
      case "E03", "E07" -> List.of(CreditRole.NARRATOR);
      default -> List.of(CreditRole.OTHER);
    };
  }
}
