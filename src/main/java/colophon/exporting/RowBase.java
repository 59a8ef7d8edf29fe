package colophon.exporting;

import colophon.catalog.authors.Credit;
import colophon.catalog.books.Book;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.FieldType;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The last cell of a row of an editable export. It ties the row to its catalogue, its book and the
 * values that were exported. It needs no history, so it works however old the file is.
 *
 * @param birth tells the book from one that gets the same id after a backup has been restored
 * @param guarded whether the file had {@link Formulas}' guards, which stay if it is saved as a
 *     workbook
 * @param marks by the header of each cell that is not empty. A list has one for each line.
 */
public record RowBase(
    long catalogueId,
    long bookId,
    int birth,
    int version,
    boolean guarded,
    Map<String, List<CellMark>> marks) {

  public static final String HEADER = "colophonBase";

  /** In place of a header, for the folded name of each attribute. */
  public static final String ATTRIBUTE_KEYS = "attributeKeys";

  /** It starts with a letter, so that no spreadsheet takes the cell for a number or a formula. */
  private static final String FORMAT = "c1";

  /** A cell is stored under its index here. Exported headers keep their places. */
  private static final List<String> NAMES =
      Stream.concat(Stream.of(ATTRIBUTE_KEYS), ExportColumns.HEADERS.stream()).toList();

  static RowBase of(long catalogueId, Book book, List<Credit> credits, boolean guarded) {
    Map<String, List<CellMark>> marks = new LinkedHashMap<>();
    for (BookField<?> field : BookFields.all()) {
      String cell = FieldType.toCell(field.get(book));
      marks.put(
          field.name(),
          (field.type().isList() || cell.isEmpty() ? cell.lines() : Stream.of(cell))
              .map(CellMark::of)
              .toList());
    }
    marks.put(
        ATTRIBUTE_KEYS,
        book.allAttributes().stream().map(attribute -> CellMark.of(attribute.key())).toList());
    marks.put(
        ExportColumns.AUTHORS,
        credits.stream().map(credit -> CellMark.of(credit.author().name)).toList());
    marks.put(
        ExportColumns.ROLES,
        credits.stream().map(credit -> CellMark.whole(credit.role().name())).toList());
    marks.put(
        ExportColumns.AUTHOR_IDS,
        credits.stream().map(credit -> CellMark.whole(credit.author().id.toString())).toList());
    marks.values().removeIf(List::isEmpty);
    return new RowBase(catalogueId, book.id, birthOf(book), book.version, guarded, marks);
  }

  /** Empty if the cell has been damaged. */
  public static Optional<RowBase> parse(String cell) {
    try {
      byte[] bytes =
          Base64.getDecoder()
              .decode(cell.startsWith(FORMAT) ? cell.substring(FORMAT.length()) : "");
      int end = bytes.length - Integer.BYTES;
      if (end < 0 || ByteBuffer.wrap(bytes).getInt(end) != checksum(bytes, end)) {
        return Optional.empty();
      }
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes, 0, end));
      RowBase base =
          new RowBase(
              in.readLong(),
              in.readLong(),
              in.readInt(),
              in.readInt(),
              in.readBoolean(),
              new HashMap<>());
      while (in.available() > 0) {
        int name = in.readUnsignedByte();
        List<CellMark> marks = new ArrayList<>();
        for (int left = in.readUnsignedByte(); left > 0; left--) {
          marks.add(CellMark.read(in));
        }
        if (name < NAMES.size()) {
          base.marks.put(NAMES.get(name), marks);
        }
      }
      return Optional.of(base);
    } catch (IOException | IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  public List<CellMark> marksOf(String header) {
    return marks.getOrDefault(header, List.of());
  }

  public boolean isOf(Book book) {
    return book.id == bookId && birthOf(book) == birth;
  }

  String toCell() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeLong(catalogueId);
      out.writeLong(bookId);
      out.writeInt(birth);
      out.writeInt(version);
      out.writeBoolean(guarded);
      for (Map.Entry<String, List<CellMark>> cell : marks.entrySet()) {
        out.writeByte(NAMES.indexOf(cell.getKey()));
        out.writeByte(cell.getValue().size());
        for (CellMark mark : cell.getValue()) {
          mark.write(out);
        }
      }
      out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return FORMAT + Base64.getEncoder().withoutPadding().encodeToString(bytes.toByteArray());
  }

  private static int birthOf(Book book) {
    return (int) ChronoUnit.MICROS.between(Instant.EPOCH, book.createdAt);
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, length);
    return (int) sum.getValue();
  }
}
