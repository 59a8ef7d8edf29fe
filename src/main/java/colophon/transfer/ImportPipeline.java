package colophon.transfer;

import colophon.transfer.drafts.BookDraft;
import colophon.transfer.drafts.DraftReader;
import colophon.transfer.drafts.Layout;
import colophon.transfer.drafts.Survey;
import colophon.transfer.jobs.ImportJobs;
import colophon.transfer.jobs.Tally;
import colophon.transfer.rows.Row;
import colophon.transfer.rows.Table;
import colophon.transfer.store.DraftStore;
import colophon.transfer.store.SeenBooks;
import colophon.transfer.upload.Upload;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Takes a file from bytes to rows to drafts to the database, with one batch in memory. */
@Singleton
class ImportPipeline {
  private static final int BATCH_ROWS = 1_000;
  private static final int BATCH_CHARACTERS = 2_000_000;

  private final ImportJobs jobs;
  private final DraftStore store;

  ImportPipeline(ImportJobs jobs, DraftStore store) {
    this.jobs = jobs;
    this.store = store;
  }

  void run(long jobId, Upload upload) {
    Table table = Table.of(upload);
    Layout layout = Survey.of(table);
    describe(jobId, layout);

    SeenBooks seen = new SeenBooks();
    for (Iterator<Row> rows = table.rows().iterator(); rows.hasNext(); ) {
      store.store(jobId, layout, nextBatch(rows, layout), seen);
    }
    if (layout.rows() > BATCH_ROWS) {
      store.renewStatistics();
    }
  }

  private void describe(long jobId, Layout layout) {
    Tally ofColumns = new Tally();
    layout.problems().forEach(ofColumns::report);
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              jobs.describe(jobId, layout.rows(), layout.ignoredColumns());
              jobs.add(jobId, ofColumns);
            });
  }

  private static List<BookDraft> nextBatch(Iterator<Row> rows, Layout layout) {
    List<BookDraft> drafts = new ArrayList<>();
    int characters = 0;
    while (rows.hasNext() && drafts.size() < BATCH_ROWS && characters < BATCH_CHARACTERS) {
      Row row = rows.next();
      characters += row.characters();
      drafts.add(DraftReader.read(layout, row));
    }
    return drafts;
  }
}
