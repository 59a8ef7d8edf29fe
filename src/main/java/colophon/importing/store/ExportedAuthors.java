package colophon.importing.store;

import static java.util.Objects.requireNonNull;

import colophon.catalog.authors.Author;
import colophon.catalog.authors.AuthorDirectory;
import colophon.importing.store.WorkingBook.Name;
import colophon.jobs.running.JobNotes;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each author id of an export one author here, and never the same one to two of them:
 * namesakes stay apart.
 */
@Singleton
class ExportedAuthors {
  private final JobNotes notes;
  private final AuthorDirectory directory;

  ExportedAuthors(JobNotes notes, AuthorDirectory directory) {
    this.notes = notes;
    this.directory = directory;
  }

  /** The id here for each name's source id. */
  Map<Long, Long> resolve(long jobId, List<Name> names) {
    Map<Long, Name> open = new LinkedHashMap<>();
    names.forEach(name -> open.putIfAbsent(requireNonNull(name.sourceId()), name));
    Map<Long, Long> resolved = new HashMap<>();
    if (open.isEmpty()) {
      return resolved;
    }
    notes
        .read(jobId, open.keySet().stream().map(id -> "from " + id).toList())
        .forEach((key, id) -> resolved.put(Long.valueOf(key.substring("from ".length())), id));
    open.keySet().removeAll(resolved.keySet());

    directory.findOrCreate(open.values().stream().map(Name::text).toList());
    Map<String, List<Author>> namesakes =
        directory.namesakes(open.values().stream().map(Name::key).toList());
    Map<String, Long> taken =
        new HashMap<>(
            notes.read(
                jobId,
                namesakes.values().stream()
                    .flatMap(List::stream)
                    .map(author -> "to " + author.id)
                    .toList()));
    open.forEach(
        (sourceId, name) -> {
          // In the catalogue that it came from, an id finds its own author.
          long id =
              namesakes.getOrDefault(name.key(), List.of()).stream()
                  .filter(author -> !taken.containsKey("to " + author.id))
                  .min(
                      Comparator.comparing((Author author) -> !author.name.equals(name.text()))
                          .thenComparing(author -> !author.id.equals(sourceId)))
                  .map(Author::getId)
                  .orElseGet(() -> directory.addNamesake(name.text()));
          taken.put("to " + id, sourceId);
          taken.put("from " + sourceId, id);
          resolved.put(sourceId, id);
        });
    notes.write(jobId, taken);
    return resolved;
  }
}
