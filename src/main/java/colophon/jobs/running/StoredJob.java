package colophon.jobs.running;

import static java.util.Objects.requireNonNullElse;

import colophon.formats.drafts.ImportColumn;
import colophon.formats.drafts.ImportField;
import colophon.formats.drafts.Purpose;
import colophon.jobs.running.BatchResult.Outcome;
import colophon.platform.api.nodes.Ids;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.vertx.core.json.Json;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/**
 * The row of an import job. Clients see it as an {@link ImportJob}. An update writes only the
 * changed columns, so that counting a batch does not rewrite the column samples.
 */
@Entity
@Table(name = "import_job")
@DynamicUpdate
public class StoredJob extends PanacheEntityBase {
  private static final String HIDDEN_ERROR =
      "The job failed. Only the owner of its library can see why.";

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  public Long id;

  @Enumerated(EnumType.STRING)
  public ImportStatus status = ImportStatus.RUNNING;

  @Enumerated(EnumType.STRING)
  public JobKind kind = JobKind.IMPORT;

  @Enumerated(EnumType.STRING)
  public Purpose.Stock stockMode = Purpose.Stock.SET;

  /** For a delivery, what is the same only for the same file. */
  public @Nullable String delivery;

  public int changeCount;
  public List<String> changedFields = List.of();
  public List<Integer> changedFieldCounts = List.of();

  public @Nullable String error;
  public boolean dryRun;
  public int created;
  public int updated;
  public int unchanged;
  public int rejected;
  public int reviews;
  public int problemCount;
  public int deleted;
  public @Nullable String fileName;
  public @Nullable Long userId;
  public @Nullable Long undoneJobId;
  public boolean undoable;
  public boolean byReader;

  /** For an import into a library and for its undo, the only user who may see the job's details. */
  public @Nullable Long libraryOwnerId;

  public boolean personalExport;
  public int libraryEntries;
  public int copies;
  public boolean listsCopies;

  /** A JSON array of {@link PreviewBook}s. */
  public @Nullable String firstBooks;

  public Instant startedAt = Instant.now().truncatedTo(ChronoUnit.MICROS);

  /** The time of the last heartbeat. The database sets it, because the nodes' clocks may differ. */
  @Column(insertable = false)
  public @Nullable Instant aliveAt;

  // These are null or empty until the file has been read once. Each list has one element for each
  // column of the file.
  public @Nullable String format;
  public @Nullable Integer totalRows;
  public List<String> columnHeaders = List.of();
  public List<@Nullable String> columnFields = List.of();
  public List<@Nullable String> columnSamples = List.of();

  public List<Integer> columnPositions = List.of();
  public List<@Nullable String> columnRivals = List.of();

  public List<String> sheets = List.of();

  void describe(String fileFormat, int rowCount, List<ImportColumn> columns, boolean personal) {
    format = fileFormat;
    personalExport = personal;
    totalRows = rowCount;
    replaceColumns(columns);
  }

  void replaceColumns(List<ImportColumn> columns) {
    columnPositions = columns.stream().map(ImportColumn::position).toList();
    columnRivals = columns.stream().map(ImportColumn::yieldsTo).toList();
    columnHeaders = columns.stream().map(ImportColumn::header).toList();
    columnFields = columns.stream().map(column -> Objects.toString(column.field(), null)).toList();
    columnSamples = columns.stream().map(ImportColumn::sample).toList();
  }

  Map<String, Integer> fieldCounts() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    IntStream.range(0, changedFields.size())
        .forEach(index -> counts.put(changedFields.get(index), changedFieldCounts.get(index)));
    return counts;
  }

  void replaceFieldCounts(Map<String, Integer> counts) {
    changedFields = List.copyOf(counts.keySet());
    changedFieldCounts = List.copyOf(counts.values());
  }

  void addCounts(BatchResult result) {
    created += result.count(Outcome.CREATED);
    updated += result.count(Outcome.UPDATED);
    unchanged += result.count(Outcome.UNCHANGED);
    rejected += result.count(Outcome.REJECTED);
    deleted += result.count(Outcome.DELETED);
    reviews += result.reviews();
    copies += result.copies();
    listsCopies |= result.hasLeftOutCopies();
    libraryEntries += result.libraryEntries();
    if (firstBooks == null && !result.firstBooks().isEmpty()) {
      firstBooks = Json.encode(result.firstBooks());
    }
    problemCount += result.problems().size();
  }

  /**
   * The job as this user may see it. Whatever could name a book of another's library is left out.
   */
  ImportJob shownTo(long viewerId) {
    boolean hidden = libraryOwnerId != null && libraryOwnerId != viewerId;
    int rows = created + updated + unchanged + rejected + deleted;
    int expectedRows = totalRows == null ? 1 : Math.max(1, totalRows);
    List<ImportColumn> columns =
        IntStream.range(0, hidden ? 0 : columnHeaders.size()).mapToObj(this::column).toList();
    return new ImportJob(
        id.toString(),
        status,
        hidden && status == ImportStatus.FAILED ? HIDDEN_ERROR : error,
        status == ImportStatus.DONE ? 1 : (double) rows / expectedRows,
        rows,
        created,
        updated,
        unchanged,
        rejected,
        columns.stream()
            .filter(column -> column.field() == null)
            .map(ImportColumn::header)
            .toList(),
        problemCount,
        dryRun,
        reviews,
        format,
        columns,
        fileName,
        startedAt,
        deleted,
        libraryEntries,
        copies,
        listsCopies,
        personalExport,
        hidden || firstBooks == null
            ? List.of()
            : List.of(Json.decodeValue(firstBooks, PreviewBook[].class)),
        kind,
        changeCount,
        fieldCounts().entrySet().stream()
            .map(entry -> new FieldCount(entry.getKey(), entry.getValue()))
            .sorted(Comparator.comparingInt(FieldCount::count).reversed())
            .toList(),
        hidden ? List.of() : sheets,
        hidden,
        byReader,
        requireNonNullElse(userId, Ids.UNKNOWN),
        requireNonNullElse(undoneJobId, Ids.UNKNOWN),
        undoable,
        stockMode != Purpose.Stock.SET);
  }

  private ImportColumn column(int index) {
    String field = columnFields.get(index);
    return new ImportColumn(
        columnHeaders.get(index),
        field == null ? null : ImportField.valueOf(field),
        columnSamples.get(index),
        columnPositions.isEmpty() ? null : columnPositions.get(index),
        columnRivals.isEmpty() ? null : columnRivals.get(index));
  }
}
