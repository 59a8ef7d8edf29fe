package colophon.jobs.undo;

import colophon.catalog.editing.BookChange;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The values that an import replaced in one book, and which of them may be put back. */
final class OldValues {

  private final Map<String, String> replaced = new LinkedHashMap<>();
  private final Set<String> blocked;

  /** The import's changes are given oldest first, and then the fields that others changed later. */
  OldValues(List<BookChange> changes, Set<String> changedSince) {
    changes.forEach(change -> change.before().forEach(replaced::putIfAbsent));
    blocked = new HashSet<>(changedSince);
    // An old price must not end up in a new currency, nor an old currency beside a new price.
    for (BookField<?> context : BookFields.all()) {
      List<String> group =
          BookFields.all().stream()
              .filter(field -> field.equals(context) || context.equals(field.context()))
              .map(BookField::name)
              .toList();
      boolean contextChanged =
          replaced.containsKey(context.name()) || changedSince.contains(context.name());
      if (contextChanged && group.stream().anyMatch(changedSince::contains)) {
        blocked.addAll(group);
      }
    }
  }

  Map<String, String> toPutBack() {
    Map<String, String> values = new LinkedHashMap<>(replaced);
    values.keySet().removeAll(blocked);
    return values;
  }

  /** The fields that stay as they are, as {@code BookPatch} names them. */
  List<String> changedAgain() {
    return replaced.keySet().stream()
        .filter(blocked::contains)
        .map(OldValues::inputField)
        .distinct()
        .sorted()
        .toList();
  }

  private static String inputField(String name) {
    return BookFields.all().stream()
        .filter(field -> field.name().equals(name))
        .map(BookField::inputField)
        .findFirst()
        .orElse(name);
  }
}
