package colophon.importing.store;

import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.values.Attribute;
import colophon.catalog.values.Identifier;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.ImportField;
import colophon.platform.text.InvalidValueException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a draft would change in identifiers and attributes. A row replaces only the schemes and
 * names that it has, so files with different columns add up.
 */
final class ListUpdates {

  private final WorkingBook entry;
  private final PendingValues pending;

  ListUpdates(WorkingBook entry, PendingValues pending) {
    this.entry = entry;
    this.pending = pending;
  }

  void offer(BookDraft draft) {
    offerIdentifiers(draft);
    List<Attribute> given = draft.values().get(BookFields.ATTRIBUTES);
    if (given != null) {
      List<Attribute> current = entry.book.allAttributes();
      Map<String, String> newValues =
          entry.isSeen()
              ? Map.of()
              : given.stream().collect(Collectors.toMap(Attribute::key, Attribute::value));
      List<Attribute> updated =
          current.stream()
              .map(
                  known ->
                      new Attribute(
                          known.name(), newValues.getOrDefault(known.key(), known.value())))
              .toList();
      change(BookFields.ATTRIBUTES, current, Attribute.union(updated, given));
    }
  }

  /** A further ISBN is always added. So is any identifier of a second row about the book. */
  private void offerIdentifiers(BookDraft draft) {
    String mainIsbn = entry.book.isbn != null ? entry.book.isbn : draft.isbn();
    List<Identifier> given = draft.identifiersWithIsbn();
    List<Identifier> current = entry.book.getIdentifiers();
    List<Identifier> added =
        given.stream()
            .filter(
                identifier ->
                    !current.contains(identifier)
                        && !(identifier.scheme().equals(Identifier.ISBN)
                            && identifier.value().equals(mainIsbn)))
            .toList();
    if (added.isEmpty()) {
      return;
    }
    Set<String> replaced =
        added.stream()
            .map(Identifier::scheme)
            .filter(scheme -> !entry.isSeen() && !scheme.equals(Identifier.ISBN))
            .collect(Collectors.toSet());
    Stream<Identifier> kept =
        current.stream()
            .filter(known -> given.contains(known) || !replaced.contains(known.scheme()));
    change(BookFields.IDENTIFIERS, current, Stream.concat(kept, added.stream()).toList());
  }

  private <T> void change(BookField<List<T>> field, List<T> current, List<T> updated) {
    try {
      if (!updated.equals(current)) {
        List<T> checked = field.check(updated);
        pending.add(() -> field.set(entry.book, checked));
      }
    } catch (InvalidValueException e) {
      pending.refuse(
          ImportField.of(field),
          "The row's %s were left out, because those of one book %s."
              .formatted(field.name(), e.reason()));
    }
  }
}
