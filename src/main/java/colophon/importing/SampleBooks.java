package colophon.importing;

import static java.util.Objects.requireNonNull;

import colophon.catalog.books.Book;
import colophon.formats.drafts.ImportOptions;
import colophon.formats.files.Upload;
import colophon.jobs.running.JobOwner;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.LaunchMode;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;

/** Gives an empty catalogue something to query, in dev mode alone. */
@Singleton
class SampleBooks {
  static final String FILE = "/import/sample-books.csv";

  private final Importer importer;

  SampleBooks(Importer importer) {
    this.importer = importer;
  }

  void load(@Observes StartupEvent event, LaunchMode mode) throws IOException {
    if (mode == LaunchMode.DEVELOPMENT
        && QuarkusTransaction.requiringNew()
            .call(() -> Book.findAll().firstResultOptional().isEmpty())) {
      try (InputStream file = requireNonNull(SampleBooks.class.getResourceAsStream(FILE))) {
        importer
            .start(Upload.of(file), ImportOptions.NONE, JobOwner.SERVER, "sample-books.csv")
            .end()
            .join();
      }
    }
  }
}
