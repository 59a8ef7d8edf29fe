package colophon.history;

import static java.util.Objects.requireNonNull;

import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.fields.FieldChange;
import colophon.catalog.store.BookChange;
import colophon.platform.api.nodes.Ids;
import colophon.platform.sql.Sql;
import colophon.platform.text.Text;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A revision as it is stored. An id that is absent is zero. */
record StoredRevision(
    BookChange change,
    Instant at,
    @Nullable String reason,
    long userId,
    long importJobId,
    long mergedId,
    List<String> leftBehind) {

  /** The condition for a revision that changed something. */
  static final Sql COUNTS = Sql.of("(version = 1 or fields <> '{}' or occasion is not null)");

  private static final int MAX_VALUE_IN_A_REASON = 200;

  static StoredRevision of(ResultSet row) throws SQLException {

    return new StoredRevision(
        BookChange.read(row, row.getInt("version")),
        row.getObject("at", OffsetDateTime.class).toInstant(),
        row.getString("reason"),
        row.getLong("user_id"),
        row.getLong("import_job_id"),
        row.getLong("merged_id"),
        List.of(texts(row, "left_behind")));
  }

  /**
   * Version 1 is stored without values, so the caller works them out, and also the currency of the
   * time.
   */
  Revision shown(@Nullable BookSnapshot asAdded, @Nullable String currency) {
    Map<String, String> after =
        change.version() == 1 ? requireNonNull(asAdded).cells() : change.after();
    Map<String, String> lost = BookSnapshot.fromTexts(leftBehind).cells();
    List<FieldChange> notCarried =
        FieldChange.between(
            lost,
            lost.keySet().stream().collect(Collectors.toMap(field -> field, field -> "")),
            null);
    return new Revision(
        change.version(),
        at,
        notCarried.isEmpty() ? reason : reason + ". Not carried over: " + summaryOf(notCarried),
        FieldChange.between(change.before(), after, currency),
        mergedId == Ids.UNKNOWN ? null : mergedId,
        notCarried,
        userId,
        importJobId);
  }

  private static String summaryOf(List<FieldChange> values) {
    return values.stream()
        .flatMap(
            value ->
                requireNonNull(value.before())
                    .lines()
                    .map(line -> value.field() + " " + Text.truncate(line, MAX_VALUE_IN_A_REASON)))
        .collect(Collectors.joining("; "));
  }

  private static String[] texts(ResultSet row, String column) throws SQLException {
    Array array = row.getArray(column);
    return array == null ? new String[0] : (String[]) array.getArray();
  }
}
