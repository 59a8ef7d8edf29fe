package colophon.formats.marc;

import colophon.catalog.fields.BookFields;
import colophon.catalog.values.BookFormat;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.records.BadRecordException;
import colophon.formats.records.DraftBuilder;
import org.jspecify.annotations.Nullable;

/** Tells books from the other things that a library catalogues, by the record's leader. */
final class RecordTypes {

  private RecordTypes() {}

  /**
   * Throws {@link BadRecordException} unless the record describes text, a spoken recording, or an
   * item that the import keeps.
   */
  static void refuseUnlessBook(MarcRecord record, DraftBuilder draft, ImportOptions options) {
    if (MarcRecord.positions(record.leader(), 5, 5).equals("d")) {
      throw new BadRecordException(
          "It is marked as deleted. An import never deletes a book, so nothing was changed.");
    }
    String kind = isElectronicText(record) ? null : otherKind(record);
    if (kind != null && typeOf(record).matches("[uvxyz]")) {
      throw new BadRecordException("It describes " + kind + ", not a book.");
    } else if (kind != null) {
      draft.noteNoBook("leader", kind, options);
    } else if (isElectronicText(record)) {
      draft.set(BookFields.FORMAT, "leader", BookFormat.EBOOK.name());
    }
  }

  /** Both standards file an e-book under computer files too, with the code "d" for a text. */
  private static boolean isElectronicText(MarcRecord record) {
    return record.isUnimarc()
        ? typeOf(record).equals("l") && record.first("135").first('a').startsWith("d")
        : typeOf(record).equals("m")
            && MarcRecord.positions(record.control("008"), 26, 26).equals("d");
  }

  static boolean isSpoken(MarcRecord record) {
    return typeOf(record).equals("i");
  }

  private static @Nullable String otherKind(MarcRecord record) {
    boolean partOfAnother =
        MarcRecord.positions(record.leader(), 7, 7).matches("[ab]")
            && record.all(record.isUnimarc() ? "463" : "773").findAny().isPresent();
    return switch (typeOf(record)) {
      case "", " ", "a", "t" -> partOfAnother ? "an article" : null;
      case "b" -> record.isUnimarc() ? null : "archival material";
      // Of the recordings that are not music, those coded "s" are sounds such as birdsong.
      case "i" ->
          MarcRecord.positions(record.control("008"), 30, 30).equals("s")
              ? "a recording of sounds"
              : null;
      case "c", "d" -> "printed music";
      case "j" -> "a music recording";
      case "e", "f" -> "a map";
      case "g" -> "a film or video";
      case "k" -> "a picture";
      case "l" -> "software or data";
      case "m" -> record.isUnimarc() ? "a multimedia kit" : "software or data";
      case "o", "p" -> "a kit or mixed materials";
      case "r" -> "an object";
      case "u", "v", "x", "y" -> "holdings";
      case "z" -> "a name or subject (it is an authority record)";
      default -> "something of an unknown type";
    };
  }

  private static String typeOf(MarcRecord record) {
    return MarcRecord.positions(record.leader(), 6, 6);
  }
}
