package colophon.formats.onix;

import colophon.catalog.fields.BookFields;
import colophon.catalog.values.BookFormat;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.records.DraftBuilder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the form of a product, by the code lists 7 and 150. */
final class OnixForms {

  private OnixForms() {}

  static void read(String code, DraftBuilder draft, ImportOptions options) {
    BookFormat format = formatOf(code);
    String otherKind = format == BookFormat.OTHER ? otherKind(code) : null;
    if (otherKind != null) {
      draft.noteNoBook("ProductForm", otherKind, options);
    }
    draft.set(BookFields.FORMAT, "ProductForm", Objects.toString(format, ""));
  }

  private static @Nullable BookFormat formatOf(String code) {
    return switch (code) {
      case "", "00", "BA" -> null;
      case "BB", "BG" -> BookFormat.HARDCOVER;
      case "BC" -> BookFormat.PAPERBACK;
      case "DG", "DH", "EA", "EB", "EC", "ED" -> BookFormat.EBOOK;
      default -> code.startsWith("A") ? BookFormat.AUDIOBOOK : BookFormat.OTHER;
    };
  }

  /** Null for a book, a microform, or a set of several parts. */
  private static @Nullable String otherKind(String code) {
    return switch (code.charAt(0)) {
      case 'C' -> "a map";
      case 'D', 'L' -> "software or a licence";
      case 'F', 'V' -> "a film or video";
      case 'P' -> "stationery, a calendar or other print";
      case 'X' -> "material for the trade";
      case 'Z' -> "merchandise";
      default -> null;
    };
  }
}
