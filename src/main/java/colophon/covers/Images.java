package colophon.covers;

import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import io.vertx.core.buffer.Buffer;
import jakarta.inject.Singleton;
import java.util.Optional;

/** The stored images. Covers with the same bytes share one. */
@Singleton
class Images {

  /** A part of an image, with the size of the whole. */
  record Part(Buffer bytes, int total) {}

  private static final int PART_BYTES = 256 << 10;

  private final Database database;

  Images(Database database) {
    this.database = database;
  }

  /** Renewing the time of a known image keeps {@link #removeUnused} from deleting it meanwhile. */
  void store(Image image) {
    database.execute(
        Sql.of(
            "insert into cover_image (name, bytes) values (?, ?) on conflict (name) do update set"
                + " stored_at = now()",
            image.name(),
            image));
  }

  /** Images are read in parts, so that many downloads at once need little memory. */
  Optional<Part> partOf(String name, int offset) {
    return database
        .rows(
            Sql.of(
                "select substring(bytes from ? for ?), length(bytes) from cover_image where name ="
                    + " ?",
                offset + 1,
                PART_BYTES,
                name),
            row -> new Part(Buffer.buffer(row.getBytes(1)), row.getInt(2)))
        .stream()
        .findFirst();
  }

  void removeUnused() {
    database.execute(
        Sql.of(
            """
            delete from cover_image
            where stored_at < now() - interval '1 hour'
              and not exists (select from cover_change where large = name)
              and not exists (select from cover_change where small = name)
            """));
  }
}
