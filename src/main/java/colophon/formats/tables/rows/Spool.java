package colophon.formats.tables.rows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import colophon.formats.files.Upload;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Rows on disk, for formats that are too slow to parse once for each walk. */
public final class Spool {
  private static final int BUFFER = 1 << 16;

  private final Upload file;
  private final DataOutputStream out;
  private int rows;
  private long partStart;

  public Spool(Upload upload) throws IOException {
    file = upload.scratch();
    out = new DataOutputStream(new BufferedOutputStream(file.append(), BUFFER));
  }

  public void add(Row unchecked) throws IOException {
    if (unchecked.isBlank()) {
      return;
    }
    TableLimits.checkRows(++rows);
    Row row = TableLimits.checked(unchecked);
    write(row);
    // A small workbook can use one long string a million times. Half is allowed for lengths.
    file.checkUnpackedSize(out.size() / 2);
  }

  /** Ends the writing. */
  public Iterable<Row> rows(@Nullable Row header) throws IOException {
    Supplier<RowSource> part = endPart();
    return () -> new DataRows(part.get(), header);
  }

  /** Gives walks over the rows that were added since the last call. */
  public Supplier<RowSource> endPart() throws IOException {
    out.writeInt(0);
    out.flush();
    long start = partStart;
    partStart = file.size();
    return () -> {
      DataInputStream in = new DataInputStream(new BufferedInputStream(file.openAt(start), BUFFER));
      return () -> read(in);
    };
  }

  private void write(Row row) throws IOException {
    String fault = requireNonNullElse(row.fault(), "");
    int characters = row.characters() + fault.length();
    for (String sign : row.numbers().values()) {
      characters += sign.length();
    }
    int integers = 3 + row.cells().size() + 2 * row.numbers().size();
    ByteBuffer record = ByteBuffer.allocate(Integer.BYTES * integers + 3 * characters);
    record.putInt(row.line());
    putText(record, fault);
    record.putInt(row.numbers().size());
    row.numbers().forEach((index, sign) -> putText(record.putInt(index), sign));
    row.cells().forEach(cell -> putText(record, cell));
    out.writeInt(record.position());
    out.write(record.array(), 0, record.position());
  }

  private static @Nullable Row read(DataInputStream in) {
    try {
      ByteBuffer record = ByteBuffer.wrap(in.readNBytes(in.readInt()));
      if (!record.hasRemaining()) {
        return null;
      }
      int line = record.getInt();
      String fault = getText(record);
      Map<Integer, String> numbers = new HashMap<>();
      for (int left = record.getInt(); left > 0; left--) {
        numbers.put(record.getInt(), getText(record));
      }
      List<String> cells = new ArrayList<>();
      while (record.hasRemaining()) {
        cells.add(getText(record));
      }
      return new Row(line, cells, fault.isEmpty() ? null : fault, numbers);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void putText(ByteBuffer record, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    record.putInt(bytes.length).put(bytes);
  }

  private static String getText(ByteBuffer record) {
    byte[] bytes = new byte[record.getInt()];
    record.get(bytes);
    return new String(bytes, UTF_8);
  }
}
