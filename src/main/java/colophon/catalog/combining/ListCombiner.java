package colophon.catalog.combining;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import colophon.catalog.combining.ItemList.Item;
import colophon.catalog.fields.BookSnapshot;
import colophon.platform.text.InvalidValueException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Combines the three versions of one list, item by item. Their order counts as one more value. */
final class ListCombiner {

  private final ItemList list;
  private final Map<String, Item> base;
  private final Map<String, Item> wanted;
  private final Map<String, Item> now;

  ListCombiner(ItemList list, BookSnapshot base, BookSnapshot wanted, BookSnapshot now) {
    this.list = list;
    this.base = list.itemsOf(base);
    this.wanted = list.itemsOf(wanted);
    this.now = list.itemsOf(now);
  }

  /** Returns the combined cell. */
  String combine(Consumer<String> clash) {
    Map<String, Item> items = items(clash);
    String cell =
        cellOf(order(items.keySet(), clash).stream().map(key -> requireNonNull(items.get(key))));
    try {
      list.rule().accept(cell);
      return cell;
    } catch (InvalidValueException tooLongTogether) {
      clash.accept(list.name());
      return cellOf(now.values().stream());
    }
  }

  private Map<String, Item> items(Consumer<String> clash) {
    Map<String, Item> items = new HashMap<>(now);
    for (Item item : Stream.concat(base.values().stream(), wanted.values().stream()).toList()) {
      Item ofBase = base.get(item.key());
      Item ofChange = wanted.get(item.key());
      Item present = now.get(item.key());
      if (isUnaltered(ofBase, ofChange)) {
        continue;
      }
      if (isUnaltered(ofBase, present)) {
        items.compute(item.key(), (key, old) -> ofChange);
      } else if (!Objects.equals(meaningOf(ofChange), meaningOf(present))) {
        clash.accept(list.name() + "." + requireNonNullElse(present, item).label());
      }
    }
    return items;
  }

  private boolean isUnaltered(@Nullable Item before, @Nullable Item after) {
    if (before == null || after == null) {
      return before == null && after == null;
    }
    return list.name().equals(BookSnapshot.CREDITS) || before.line().equals(after.line());
  }

  private List<String> order(Set<String> keys, Consumer<String> clash) {
    boolean changeReorders = isReordered(base, wanted);
    boolean othersReordered = isReordered(base, now);
    if (changeReorders && othersReordered && isReordered(wanted, now)) {
      clash.accept(list.name());
    }
    boolean takesWantedOrder =
        (changeReorders && !othersReordered) || keysOf(base).equals(keysOf(now));
    return takesWantedOrder ? woven(keys, wanted, now) : woven(keys, now, wanted);
  }

  /**
   * The keys in the first order. Each other key goes before the one that it precedes in the second.
   */
  private static List<String> woven(
      Set<String> keys, Map<String, Item> first, Map<String, Item> second) {
    List<String> order = new ArrayList<>(keysOf(first));
    List<String> others = keysOf(second);
    int next = order.size();
    for (int index = others.size() - 1; index >= 0; index--) {
      int known = order.indexOf(others.get(index));
      if (known < 0) {
        order.add(next, others.get(index));
      } else {
        next = known;
      }
    }
    order.retainAll(keys);
    return order;
  }

  /** Whether the items that both lists have are in another order. */
  private static boolean isReordered(Map<String, Item> one, Map<String, Item> other) {
    return !one.keySet().stream()
        .filter(other::containsKey)
        .toList()
        .equals(other.keySet().stream().filter(one::containsKey).toList());
  }

  private static List<String> keysOf(Map<String, Item> items) {
    return List.copyOf(items.keySet());
  }

  private static @Nullable String meaningOf(@Nullable Item item) {
    return item == null ? null : item.meaning();
  }

  private static String cellOf(Stream<Item> items) {
    return items.map(Item::line).collect(Collectors.joining("\n"));
  }
}
