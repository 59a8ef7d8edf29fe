package colophon.jobs.running;

import static colophon.jobs.running.ImportStatus.DONE;
import static colophon.jobs.running.ImportStatus.FAILED;
import static colophon.jobs.running.ImportStatus.RUNNING;

import colophon.accounts.users.User;
import colophon.formats.drafts.ImportColumn;
import colophon.formats.drafts.ImportOptions;
import colophon.history.JobRevisions;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.paging.Page;
import colophon.platform.errors.ClientException;
import colophon.platform.errors.ErrorCode;
import colophon.platform.sql.Database;
import colophon.platform.sql.Sql;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes import jobs. A job that has ended never changes again.
 *
 * <p>Imports run on background threads without a request scope, where Panache works only inside a
 * transaction. Each method therefore joins the caller's transaction or starts its own.
 */
@Singleton
@Transactional
public class ImportJobs {
  /** How often a server records that it is still running its jobs. */
  public static final int HEARTBEAT_SECONDS = 3;

  public static final String SERVER_STOPPED =
      "The server stopped during the import. Import the file again to complete it, or if this is an"
          + " undo, start the undo again.";

  /** How long the details of a dry run are kept. */
  static final Duration PREVIEW_LIFETIME = Duration.ofDays(7);

  private static final String ABANDONED = "aliveAt < instant - 15 second";

  private final ImportProblems problems;
  private final Database database;
  private final JobChanges changes;

  ImportJobs(ImportProblems problems, Database database, JobChanges changes) {
    this.problems = problems;
    this.database = database;
    this.changes = changes;
  }

  /** A delivery is given what tells its file from others. */
  public long createImport(
      ImportOptions options, JobOwner owner, @Nullable String fileName, @Nullable String delivery) {
    if (delivery != null && !options.purpose().again()) {
      refuseRepeatedDelivery(delivery);
    }
    StoredJob job = newJob(options.dryRun(), owner, fileName);
    job.libraryOwnerId = options.libraryOwnerId();
    job.stockMode = options.purpose().stock();
    job.delivery = options.dryRun() ? null : delivery;
    job.undoable = !options.dryRun();
    job.persist();
    return job.id;
  }

  public long createBulkEdit(boolean dryRun, JobOwner owner) {
    StoredJob job = newJob(dryRun, owner, null);
    job.kind = JobKind.BULK_EDIT;
    job.undoable = !dryRun;
    job.persist();
    return job.id;
  }

  public long createUndo(ImportJob undone, boolean dryRun, JobOwner owner) {
    StoredJob job = newJob(dryRun, owner, undone.fileName());
    job.kind = JobKind.UNDO;
    job.undoneJobId = Ids.parse(undone.id());
    job.libraryOwnerId = StoredJob.<StoredJob>findById(job.undoneJobId).libraryOwnerId;
    job.persist();
    return job.id;
  }

  /** The lock makes two uploads of one file wait for each other, on any node. */
  private void refuseRepeatedDelivery(String delivery) {
    database.execute(Sql.of("select pg_advisory_xact_lock(hashtext(?))", delivery));
    Optional<StoredJob> earlier =
        StoredJob.<StoredJob>find(
                """
                from StoredJob job where delivery = ?1 and (created + updated > 0 or status = ?2 and not (%s))
                and (id in ?4 or not exists (
                    from StoredJob undo where undo.undoneJobId = job.id and not undo.dryRun and undo.status = ?3))
                order by id desc
                """
                    .formatted(ABANDONED),
                delivery,
                RUNNING,
                DONE,
                database.longs(
                    Sql.of(
                        "select id from import_job job where delivery = ? and ?",
                        delivery,
                        JobRevisions.hasStockLeft(Sql.of("job.id")))))
            .firstResultOptional();
    if (earlier.isPresent()) {
      StoredJob job = earlier.get();
      boolean diedHalfway =
          StoredJob.count(
                  "id = ?1 and (status = ?2 or status = ?3 and " + ABANDONED + ")",
                  job.id,
                  FAILED,
                  RUNNING)
              > 0;
      throw new ClientException(
          ErrorCode.CONFLICT,
          diedHalfway
              ? "A part of this delivery was booked by an import that stopped halfway (job %d). Undo that import first, and then import the file again."
                  .formatted(job.id)
              : "This file has already been booked as a delivery (job %d). To book it a second time, add again=true."
                  .formatted(job.id));
    }
  }

  /** The lock on the reader's account makes the limit of one job hold across nodes. */
  private static StoredJob newJob(boolean dryRun, JobOwner owner, @Nullable String fileName) {
    if (owner.isReader()) {
      User.findById(owner.userId(), LockModeType.PESSIMISTIC_WRITE);
      if (StoredJob.count(
              "userId = ?1 and status = ?2 and not (" + ABANDONED + ")", owner.userId(), RUNNING)
          > 0) {
        throw new ClientException(
            ErrorCode.CONFLICT,
            "You can run only one import or undo at a time. Wait until the other has ended.");
      }
    }
    StoredJob job = new StoredJob();
    job.dryRun = dryRun;
    job.userId = owner.userId();
    job.byReader = owner.isReader();
    job.fileName = fileName;
    return job;
  }

  public Optional<ImportJob> find(long id, long viewerId) {
    return Optional.ofNullable(findAll(List.of(id), viewerId).get(0));
  }

  /**
   * One result for each id, which is null if there is no such job. The viewer decides whether a job
   * has its details.
   */
  public List<@Nullable ImportJob> findAll(List<Long> ids, long viewerId) {
    Set<Long> distinct = Set.copyOf(ids);
    failAbandoned(distinct);
    Map<Long, ImportJob> byId =
        StoredJob.<StoredJob>list("id in ?1", distinct).stream()
            .collect(Collectors.toMap(job -> job.id, job -> job.shownTo(viewerId)));
    return ids.stream().<@Nullable ImportJob>map(byId::get).toList();
  }

  /** For each job, the id of its last undo, or {@link Ids#UNKNOWN}. */
  public List<Long> undoIdsOf(List<ImportJob> jobs) {
    List<Long> ids = jobs.stream().map(job -> Ids.parse(job.id())).toList();
    Map<Long, Long> undos = new HashMap<>();
    StoredJob.<StoredJob>list(
            "undoneJobId in ?1 and not dryRun and status <> ?2 order by id", ids, FAILED)
        .forEach(undo -> undos.put(undo.undoneJobId, undo.id));
    return ids.stream().map(id -> undos.getOrDefault(id, Ids.UNKNOWN)).toList();
  }

  /** The jobs that the user started as a reader, and for an editor also those of all editors. */
  public List<ImportJob> newestFirst(
      long userId, boolean isEditor, @Nullable Boolean dryRun, Page page) {
    String visible = "(byReader and userId = ?1)" + (isEditor ? " or not byReader" : "");
    List<Long> ids =
        StoredJob.getEntityManager()
            .createQuery(
                "select id from StoredJob where ("
                    + visible
                    + ") and dryRun in ?2 order by id desc",
                Long.class)
            .setParameter(1, userId)
            .setParameter(2, dryRun == null ? List.of(true, false) : List.of(dryRun))
            .setFirstResult(page.offset())
            .setMaxResults(page.limit())
            .getResultList();
    return findAll(ids, userId).stream().filter(Objects::nonNull).toList();
  }

  /**
   * A job whose heartbeat has stopped is marked as failed when it is next read, so no node has to
   * watch for abandoned jobs.
   */
  private static void failAbandoned(Set<Long> ids) {
    StoredJob.update(
        "status = ?1, error = ?2 where id in ?3 and status = ?4 and " + ABANDONED,
        FAILED,
        SERVER_STOPPED,
        ids,
        RUNNING);
  }

  /**
   * Waits until no other job is writing a batch, and keeps them out until the transaction ends. No
   * unique index stops two imports from both adding a book that has no ISBN.
   */
  public void takeTurn() {
    database.execute(Sql.of("select pg_advisory_xact_lock(hashtext('colophon.import'))"));
  }

  public void keepAlive(Collection<Long> ids) {
    StoredJob.update("aliveAt = instant where id in ?1 and status = ?2", ids, RUNNING);
  }

  public void describe(
      long id, String format, int totalRows, List<ImportColumn> columns, boolean personalExport) {
    lockIfRunning(id).ifPresent(job -> job.describe(format, totalRows, columns, personalExport));
  }

  /** For a file that could not be read with these columns. */
  public void noteColumns(long id, List<ImportColumn> columns) {
    lockIfRunning(id).ifPresent(job -> job.replaceColumns(columns));
  }

  public void noteSheets(long id, List<String> sheets) {
    lockIfRunning(id).ifPresent(job -> job.sheets = sheets);
  }

  /**
   * Adds a batch's counts and problems to the job. Call it in the batch's transaction: if the job
   * has ended in the meantime, the exception rolls the batch back.
   */
  public void add(long id, BatchResult result) {
    StoredJob job =
        lockIfRunning(id)
            .orElseThrow(
                () -> new IllegalStateException("Import " + id + " was ended while it ran"));
    problems.append(id, job.problemCount, result.problems());
    changes.add(job, result.differences());
    job.addCounts(result);
  }

  public void finish(long id) {
    StoredJob.update("status = ?1 where id = ?2 and status = ?3", DONE, id, RUNNING);
  }

  public void fail(long id, String error) {
    StoredJob.update(
        "status = ?1, error = ?2 where id = ?3 and status = ?4", FAILED, error, id, RUNNING);
  }

  private static Optional<StoredJob> lockIfRunning(long id) {
    return StoredJob.<StoredJob>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
        .filter(job -> job.status == RUNNING);
  }
}
