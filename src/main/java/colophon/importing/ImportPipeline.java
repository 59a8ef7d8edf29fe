package colophon.importing;

import colophon.catalog.store.Cause;
import colophon.formats.ImportFormats;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.DraftSource;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.drafts.Purpose;
import colophon.formats.drafts.UnknownColumnsException;
import colophon.formats.files.ImportProblem;
import colophon.formats.files.UnreadableFileException;
import colophon.formats.files.Upload;
import colophon.importing.edits.TiedRows;
import colophon.importing.store.DraftStore;
import colophon.importing.store.ImportRun;
import colophon.jobs.running.BatchResult;
import colophon.jobs.running.ImportJobs;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Takes a file from bytes to drafts to the database, with at most two batches in memory. */
@Singleton
class ImportPipeline {

  private static final int BATCH_DRAFTS = 1_000;
  private static final int BATCH_CHARACTERS = 2_000_000;

  private final ImportFormats formats;
  private final ImportJobs jobs;
  private final DraftStore store;
  private final TiedRows tiedRows;

  ImportPipeline(ImportFormats formats, ImportJobs jobs, DraftStore store, TiedRows tiedRows) {
    this.formats = formats;
    this.jobs = jobs;
    this.store = store;
    this.tiedRows = tiedRows;
  }

  void run(Cause.Job job, Upload upload, ImportOptions options, boolean byReader)
      throws IOException {
    DraftSource source;
    try {
      source = formats.open(upload, options);
    } catch (UnknownColumnsException e) {
      jobs.noteColumns(job.id(), e.columns());
      throw e;
    } finally {
      // Also after a failure, which choosing another sheet may cure.
      jobs.noteSheets(job.id(), List.copyOf(upload.sheets()));
    }
    if (byReader && source.count() > ReaderLimits.MAX_ROWS) {
      throw new UnreadableFileException(
          "A reader's file may have at most %d rows, but this one has %d. Split it and import each part."
              .formatted(ReaderLimits.MAX_ROWS, source.count()));
    }
    Map<Boolean, List<ImportProblem>> byAdvice =
        source.problems().stream()
            .collect(
                Collectors.partitioningBy(
                    problem -> problem.message().startsWith(DraftSource.NO_TITLE_COLUMN)));
    describe(job.id(), source, byAdvice.getOrDefault(false, List.of()));
    ImportRun run =
        new ImportRun(
            job, options, byReader, upload, source, byAdvice.getOrDefault(true, List.of()));
    boolean isUnderstood = source.count() == 0 || options.purpose().mode() == Purpose.Mode.UPDATE;
    try (ReadAhead<BookDraft> batches = new ReadAhead<>(() -> nextBatch(source.drafts()))) {
      for (List<BookDraft> batch = batches.take(); !batch.isEmpty(); batch = batches.take()) {
        isUnderstood |=
            batch.stream()
                .anyMatch(
                    draft ->
                        saysWhichBook(draft, byAdvice.getOrDefault(true, List.of()).isEmpty()));
        List<BookDraft> untied = byReader ? batch : tiedRows.commit(job, options, batch);
        if (untied.size() < batch.size()) {
          run.noteOwnExport();
        }
        if (!untied.isEmpty()) {
          store.store(run, untied);
        }
      }
    }
    if (!isUnderstood && !run.hasFoundABook()) {
      throw new UnreadableFileException(
          "Nothing was stored, because no row has a title or names a known book. Say which column"
              + " holds the title, as in column=Name:title.");
    }
    if (source.count() > BATCH_DRAFTS && !options.dryRun() && !byReader) {
      store.renewStatistics();
    }
  }

  /** An unknown ISBN is an answer too, unless the file seems to have titles that were not read. */
  private static boolean saysWhichBook(BookDraft draft, boolean hasNoUnreadTitles) {
    return draft.hasTitle()
        || draft.isRejected()
        || draft.origin().exported()
        || (hasNoUnreadTitles && !draft.identifiersWithIsbn().isEmpty());
  }

  private void describe(long jobId, DraftSource source, List<ImportProblem> problems) {
    BatchResult ofFile = new BatchResult();
    problems.forEach(ofFile::report);
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              jobs.describe(
                  jobId, source.format(), source.count(), source.columns(), source.personal());
              jobs.add(jobId, ofFile);
            });
  }

  /** The batch is empty only at the end of the file. */
  private static List<BookDraft> nextBatch(Iterator<BookDraft> drafts) {
    List<BookDraft> batch = new ArrayList<>();
    int characters = 0;
    while (batch.size() < BATCH_DRAFTS && characters < BATCH_CHARACTERS && drafts.hasNext()) {
      BookDraft draft = drafts.next();
      batch.add(draft);
      characters += draft.characters();
    }
    return batch;
  }
}
