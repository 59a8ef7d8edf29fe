package colophon.formats.marc;

import colophon.catalog.values.Attribute;
import colophon.formats.drafts.CopyDraft;
import colophon.stock.copies.CopyStatus;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the physical copies of a record: Koha's 952, UNIMARC's 995, or MARC 21's 876 and 852. */
final class MarcItems {
  private static final String CALL_NUMBER = "Call number";

  private MarcItems() {}

  static List<CopyDraft> of(MarcRecord record) {
    // Other systems use 952 for other things, and a record may repeat its items in 852.
    List<CopyDraft> local =
        Stream.concat(
                record
                    .all("952")
                    .filter(item -> !item.joined("abp").isBlank())
                    .map(MarcItems::ofKoha),
                record
                    .all("995")
                    .filter(item -> !item.joined("fk").isBlank())
                    .map(MarcItems::ofUnimarc))
            .toList();
    if (!local.isEmpty()) {
      return local;
    }
    List<MarcRecord.DataField> holdings = record.all("852").toList();
    List<CopyDraft> items = record.all("876").map(item -> ofItem(item, holdings)).toList();
    Set<String> barcodes = items.stream().map(CopyDraft::barcode).collect(Collectors.toSet());
    return Stream.concat(
            items.stream(),
            holdings.stream()
                .filter(
                    holding ->
                        items.isEmpty()
                            || !(holding.first('p').isEmpty()
                                || barcodes.contains(holding.first('p'))))
                .map(
                    holding ->
                        copy(
                            holding.first('p'),
                            null,
                            holding.first('q'),
                            holding.joined("abc"),
                            "",
                            "",
                            holding.joined("khijm"))))
        .toList();
  }

  private static CopyDraft ofKoha(MarcRecord.DataField item) {
    CopyStatus status =
        isSet(item.first('0'))
            ? CopyStatus.WITHDRAWN
            : isSet(item.first('1')) ? CopyStatus.MISSING : null;
    String branch = item.first('b').isEmpty() ? item.first('a') : item.first('b');
    return copy(
        item.first('p'),
        status,
        isSet(item.first('4')) ? "Damaged" : "",
        branch + " " + item.first('c'),
        item.first('v'),
        item.first('g'),
        item.first('o'));
  }

  private static CopyDraft ofUnimarc(MarcRecord.DataField item) {
    String branch = item.first('c').isEmpty() ? item.first('a') : item.first('c');
    return copy(item.first('f'), null, "", branch + " " + item.first('e'), "", "", item.first('k'));
  }

  /** Its holding is the one with the same link number, or else the only one. */
  private static CopyDraft ofItem(MarcRecord.DataField item, List<MarcRecord.DataField> holdings) {
    MarcRecord.DataField holding =
        holdings.stream()
            .filter(
                one ->
                    holdings.size() == 1
                        || (!linkOf(one).isEmpty() && linkOf(one).equals(linkOf(item))))
            .findFirst()
            .orElse(MarcRecord.DataField.NONE);
    String location = item.first('l').isEmpty() ? holding.joined("abc") : item.first('l');
    return copy(
        item.first('p'),
        null,
        holding.first('q'),
        location,
        "",
        item.first('c'),
        holding.joined("khijm"));
  }

  private static String linkOf(MarcRecord.DataField field) {
    return field.first('8').split("\\.", -1)[0];
  }

  private static boolean isSet(String flag) {
    return !flag.isEmpty() && !flag.equals("0");
  }

  private static CopyDraft copy(
      String barcode,
      @Nullable CopyStatus status,
      String condition,
      String location,
      String price,
      String cost,
      String callNumber) {
    return new CopyDraft(
        barcode,
        status,
        condition,
        location,
        amount(price),
        amount(cost),
        null,
        callNumber.isBlank() ? List.of() : List.of(new Attribute(CALL_NUMBER, callNumber)));
  }

  /** Only a plain number, as library systems write it. */
  private static @Nullable BigDecimal amount(String text) {
    return text.matches("\\d{1,9}(\\.\\d{1,6})?") ? new BigDecimal(text) : null;
  }
}
