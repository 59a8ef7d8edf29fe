package colophon.formats.marc;

import colophon.formats.records.BadRecordException;
import org.jspecify.annotations.Nullable;

/** Tells books from the other things that a library catalogues, by the record's leader. */
final class RecordTypes {

  private RecordTypes() {}

  /** Throws {@link BadRecordException} unless the record describes text or a spoken recording. */
  static void refuseUnlessBook(MarcRecord record) {
    if (MarcRecord.positions(record.leader(), 5, 5).equals("d")) {
      throw new BadRecordException(
          "It is marked as deleted. An import never deletes a book, so nothing was changed.");
    }
    String kind = otherKind(record);
    if (kind != null) {
      throw new BadRecordException("It describes " + kind + ", not a book.");
    }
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
