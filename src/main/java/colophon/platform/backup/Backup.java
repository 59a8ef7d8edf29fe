package colophon.platform.backup;

import static colophon.platform.backup.Schema.quoted;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Streams one snapshot of a database into a zip file. Writers are not held up. */
public final class Backup {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Schema schema;
  private final ZipOutputStream zip;

  private Backup(Schema schema, ZipOutputStream zip) {
    this.schema = schema;
    this.zip = zip;
  }

  /** Returns the number of rows written. */
  public static long write(Connection connection, Path file, String release)
      throws IOException, SQLException {
    return write(connection, file, release, "colophon-");
  }

  /** Until the file is complete, its name is the draft's prefix, a number and ".partial". */
  public static long write(Connection connection, Path file, String release, String draftPrefix)
      throws IOException, SQLException {
    try (var draft = DraftFile.of(file, draftPrefix)) {
      Schema schema = new Schema(connection);
      beginSnapshot(schema);
      Manifest manifest;
      try (var zip = new ZipOutputStream(new BufferedOutputStream(draft.open(), BUFFER_BYTES))) {
        zip.setLevel(Deflater.BEST_SPEED);
        manifest = new Backup(schema, zip).writeEntries(release);
      }
      connection.rollback();
      draft.publish();
      return manifest.rows();
    }
  }

  private static void beginSnapshot(Schema schema) throws SQLException {
    List<String> tables = schema.allTables();
    if (!tables.contains(Schema.HISTORY) || tables.size() == 1) {
      throw new BackupException("The database holds no Colophon catalogue to back up.");
    }
    schema.connection().setAutoCommit(false);
    schema.execute("set transaction isolation level repeatable read, read only");
    schema.prepareTransaction();
    // Before the first query fixes the snapshot, to which a table rewritten later would look empty.
    schema.execute("lock table " + quoted(tables) + " in access share mode");
  }

  private Manifest writeEntries(String release) throws IOException, SQLException {
    String version = schema.version();
    String takenAt = Instant.now().toString();
    Map<String, Manifest.Table> tables = new TreeMap<>();
    for (String table : schema.dataTables()) {
      tables.put(table, writeTable(table));
    }
    // Sequences ignore snapshots. Read after ours began, they are past every number in it.
    Map<String, Manifest.Sequence> sequences = new TreeMap<>();
    for (String sequence : schema.sequences()) {
      sequences.put(sequence, positionOf(sequence));
    }
    var manifest = new Manifest(Manifest.FORMAT, version, release, takenAt, tables, sequences);
    zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
    zip.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
    return manifest;
  }

  private Manifest.Table writeTable(String table) throws IOException, SQLException {
    List<String> columns = schema.columnsOf(table);
    zip.putNextEntry(new ZipEntry(Manifest.entryOf(table)));
    // The driver writes row by row, and each call of the compressor is costly.
    OutputStream entry = new BufferedOutputStream(zip, BUFFER_BYTES);
    String copy = "copy %s (%s) to stdout".formatted(quoted(table), quoted(columns));
    long rows = schema.copier().copyOut(copy, entry);
    entry.flush();
    return new Manifest.Table(columns, rows);
  }

  private Manifest.Sequence positionOf(String sequence) throws SQLException {
    try (Statement statement = schema.connection().createStatement();
        ResultSet row =
            statement.executeQuery("select last_value, is_called from " + quoted(sequence))) {
      row.next();
      return new Manifest.Sequence(row.getLong(1), row.getBoolean(2));
    }
  }
}
