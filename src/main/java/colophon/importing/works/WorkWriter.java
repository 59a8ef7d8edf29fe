package colophon.importing.works;

import static java.util.Objects.requireNonNull;

import colophon.catalog.books.Book;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.ImportField;
import colophon.jobs.running.BatchResult;
import colophon.works.ImportedLinks;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Links the books of a batch by the ids of their works. */
@Singleton
public class WorkWriter {

  /** A row that names a work, and the book that it is about. */
  public record Placed(BookDraft draft, Book book) {}

  private final ImportedLinks links;

  WorkWriter(ImportedLinks links) {
    this.links = links;
  }

  /** Call it once new books have their ids. */
  public void write(long importId, List<Placed> rows, BatchResult result) {
    Map<ImportedLinks.Link, BookDraft> wanted = new LinkedHashMap<>();
    for (Placed row : rows) {
      row.draft()
          .workIds()
          .forEach(
              id ->
                  wanted.put(
                      new ImportedLinks.Link(row.book().id, id.keyIn(importId)), row.draft()));
    }
    for (ImportedLinks.Link refused : links.add(importId, List.copyOf(wanted.keySet()))) {
      BookDraft draft = requireNonNull(wanted.get(refused));
      result.report(
          draft
              .problem(
                  ImportField.WORK_ID,
                  "The book was not linked with its work, because that has reached the limit on"
                      + " editions.",
                  false)
              .about(draft.title()));
    }
  }
}
