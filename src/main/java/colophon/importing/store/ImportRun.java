package colophon.importing.store;

import colophon.catalog.store.Cause;
import colophon.formats.drafts.DraftSource;
import colophon.formats.drafts.IdSet;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.ImportProblem;
import colophon.formats.files.Upload;
import colophon.importing.copies.CopyRun;
import java.io.IOException;
import java.util.List;

/** What the batches of one import share. */
public final class ImportRun {

  final Cause.Job job;
  final long jobId;
  final ImportOptions options;
  final FirstRows firstRows;
  final CopyRun copies;

  /** A reader's import changes no book. */
  final boolean byReader;

  /** A guess is good enough for a new book, but must not replace the title of a known one. */
  final boolean guessesTitles;

  boolean hasFoundABook;

  /** The ids that earlier rows of an export had. */
  final IdSet seenSourceIds = new IdSet();

  /** The books that earlier batches have added. */
  final IdSet addedIds = new IdSet();

  final IdSet tiedBooks;

  /**
   * Whether the file is an editable export of this catalogue, so that those ids are of its books.
   */
  boolean isOwnExport;

  /**
   * Which column may hold the titles. It is reported only if no row of the first batch matches a
   * book.
   */
  List<ImportProblem> titleAdvice;

  /** The run keeps temporary files, which are deleted together with the upload. */
  public ImportRun(
      Cause.Job job,
      ImportOptions options,
      boolean byReader,
      Upload upload,
      DraftSource source,
      List<ImportProblem> titleAdvice)
      throws IOException {
    this.tiedBooks = source.tiedBooks();
    this.titleAdvice = titleAdvice;
    this.byReader = byReader;
    this.guessesTitles = source.guessesTitles();
    this.job = job;
    this.jobId = job.id();
    this.options = options;
    this.copies = new CopyRun(options, job);
    this.firstRows = new FirstRows(upload);
  }

  public void noteOwnExport() {
    isOwnExport = true;
  }

  Cause cause() {
    Cause.Kind kind =
        switch (options.purpose().stock()) {
          case SET -> Cause.Kind.CHANGE;
          case ADD -> Cause.Kind.DELIVERY;
          case COUNT -> Cause.Kind.STOCKTAKE;
        };
    return new Cause(kind, null, job, null);
  }

  boolean changesBooks() {
    return !byReader && !options.dryRun();
  }

  public boolean hasFoundABook() {
    return hasFoundABook;
  }
}
