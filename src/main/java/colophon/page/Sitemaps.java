package colophon.page;

import colophon.page.content.Site;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lists the pages of all books and authors. Each sitemap holds a fixed range of ids, so it is read
 * with one index scan, and a crawler finds most of them unchanged.
 */
@Singleton
class Sitemaps {

  static final int IDS_IN_A_PART = 10_000;

  /** The pages of one table. */
  enum Section {
    BOOKS("book", "updated_at"),
    AUTHORS("author", "cast(null as timestamptz)");

    private final String table;
    private final String changedAt;

    Section(String table, String changedAt) {
      this.table = table;
      this.changedAt = changedAt;
    }

    private String path() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public record Entry(String address, @Nullable Instant changedAt) {}

  @CheckedTemplate(basePath = "")
  static class Xml {
    private Xml() {}

    static native TemplateInstance sitemapIndex(List<String> addresses);

    static native TemplateInstance sitemap(List<Entry> entries);
  }

  private final Database database;

  Sitemaps(Database database) {
    this.database = database;
  }

  /** An index must not be empty, so the home page has a sitemap of its own. */
  String index(Site site) {
    List<String> addresses = new ArrayList<>(List.of(site.absolute("/sitemap-home.xml")));
    for (Section section : Section.values()) {
      partsOf(section)
          .forEach(
              part ->
                  addresses.add(
                      site.absolute("/sitemap-%s-%d.xml".formatted(section.path(), part))));
    }
    return Xml.sitemapIndex(addresses).render();
  }

  String home(Site site) {
    return Xml.sitemap(List.of(new Entry(site.absolute("/"), null))).render();
  }

  /** Empty if the range has no ids. */
  Optional<String> part(Site site, Section section, long part) {
    List<Entry> entries =
        database.rows(
            Sql.of(
                "select id, %s from %s where id >= ? and id < ? order by id"
                    .formatted(section.changedAt, section.table),
                part * IDS_IN_A_PART,
                (part + 1) * IDS_IN_A_PART),
            row -> {
              OffsetDateTime time = row.getObject(2, OffsetDateTime.class);
              return new Entry(
                  site.absolute("/" + section.path() + "/" + row.getLong(1)),
                  time == null ? null : time.toInstant().truncatedTo(ChronoUnit.SECONDS));
            });
    return entries.isEmpty() ? Optional.empty() : Optional.of(Xml.sitemap(entries).render());
  }

  /** Jumps through the index of ids from one range to the next. */
  private List<Long> partsOf(Section section) {
    return database.longs(
        Sql.of(
            """
            with recursive part (number) as (
              select min(id) / %2$d from %1$s
              union all
              select (select min(id) / %2$d from %1$s where id >= (number + 1) * %2$d) from part where number is not null)
            select number from part where number is not null
            """
                .formatted(section.table, IDS_IN_A_PART)));
  }
}
