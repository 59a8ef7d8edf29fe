package colophon.formats.onix;

import colophon.catalog.authors.CreditRole;
import colophon.formats.records.DraftBuilder;
import colophon.formats.records.InvertedNames;
import colophon.formats.records.RecordCodes;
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
      String family = contributor.text("KeyNames", "PersonNameInverted").split(",", 2)[0];
      List<String> codes = contributor.all("ContributorRole").map(XmlElement::ownText).toList();
      for (String code : codes.isEmpty() ? List.of("A01") : codes) {
        RecordCodes.rolesOf("onix", code)
            .orElse(List.of(CreditRole.OTHER))
            .forEach(role -> draft.addCredit("Contributor", name, family, role));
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
}
