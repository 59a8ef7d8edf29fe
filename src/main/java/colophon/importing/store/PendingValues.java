package colophon.importing.store;

import colophon.formats.drafts.ImportField;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The values of one row that wait to be set, and those that were refused. An empty cell changes
 * nothing. A second row about one book only fills gaps: if it could overwrite the first, the two
 * would undo each other in every import.
 */
final class PendingValues {
  private final boolean onlyFillsGaps;
  private final Set<ImportField> conflicts = EnumSet.noneOf(ImportField.class);
  private final List<Runnable> steps = new ArrayList<>();
  private final Map<ImportField, String> refusals = new EnumMap<>(ImportField.class);

  PendingValues(boolean onlyFillsGaps) {
    this.onlyFillsGaps = onlyFillsGaps;
  }

  <T> void offer(ImportField field, @Nullable T current, @Nullable T given, Consumer<T> setter) {
    if (given == null || given.equals(current)) {
      return;
    }
    if (onlyFillsGaps && current != null) {
      conflicts.add(field);
    } else {
      steps.add(() -> setter.accept(given));
    }
  }

  void add(Runnable step) {
    steps.add(step);
  }

  void refuse(ImportField field, String reason) {
    refusals.put(field, reason);
  }

  Map<ImportField, String> refusals() {
    return refusals;
  }

  /** The fields in which a second row has another value than the book, which keeps its own. */
  Set<ImportField> conflicts() {
    return conflicts;
  }

  int size() {
    return steps.size();
  }

  boolean isEmpty() {
    return steps.isEmpty();
  }

  void keepFirst(int count) {
    steps.subList(count, steps.size()).clear();
  }

  void apply() {
    steps.forEach(Runnable::run);
  }
}
