package colophon.catalog.combining;

import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out one {@link Combination}. */
final class Combiner {

  private static final String CURRENCY = BookFields.CURRENCY.name();

  private static final List<String> AMOUNTS =
      BookFields.all().stream()
          .filter(field -> BookFields.CURRENCY.equals(field.context()))
          .map(BookField::name)
          .toList();

  /** Fields that a patch sets together, as it does a series and its position, are one value. */
  private static final Map<String, List<String>> SINGLE_VALUES =
      BookFields.all().stream()
          .filter(field -> !field.type().isList())
          .collect(
              Collectors.groupingBy(
                  BookField::inputField,
                  LinkedHashMap::new,
                  Collectors.mapping(BookField::name, Collectors.toList())));

  private final BookSnapshot base;
  private final BookSnapshot wanted;
  private final BookSnapshot now;
  private final Map<String, String> applied = new HashMap<>();
  private final Set<String> clashes = new LinkedHashSet<>();

  Combiner(BookSnapshot base, BookSnapshot wanted, BookSnapshot now) {
    this.base = base;
    this.wanted = wanted;
    this.now = now;
  }

  Combination combine() {
    SINGLE_VALUES.forEach(this::combineValue);
    keepAmountsInTheirCurrency();
    for (ItemList list : ItemList.ALL) {
      if (differ(base, wanted, list.name())) {
        applied.put(list.name(), new ListCombiner(list, base, wanted, now).combine(clashes::add));
      }
    }
    return new Combination(now.with(applied), List.copyOf(clashes));
  }

  private void combineValue(String name, List<String> cells) {
    if (!differ(base, wanted, cells) || !differ(now, wanted, cells)) {
      return;
    }
    if (differ(base, now, cells)) {
      clashes.add(name);
    } else {
      cells.forEach(cell -> applied.put(cell, wanted.cell(cell)));
    }
  }

  /** Whoever set an amount meant it in the currency that they saw or set. */
  private void keepAmountsInTheirCurrency() {
    BookSnapshot result = now.with(applied);
    Set<String> meant = new HashSet<>();
    for (String amount : AMOUNTS) {
      if (!result.cell(amount).isEmpty()) {
        if (differ(base, wanted, amount) && !clashes.contains(amount)) {
          meant.add(wanted.cell(CURRENCY));
        }
        if (differ(base, now, amount)) {
          meant.add(now.cell(CURRENCY));
        }
      }
    }
    if (result.cell(CURRENCY).isEmpty() && meant.size() == 1) {
      // One side removed the currency with its amounts, while the other added an amount.
      applied.put(CURRENCY, meant.iterator().next());
    } else if (meant.stream().anyMatch(currency -> !currency.equals(result.cell(CURRENCY)))) {
      for (String name : Stream.concat(AMOUNTS.stream(), Stream.of(CURRENCY)).toList()) {
        applied.remove(name);
        if (differ(base, wanted, name)
            && (differ(now, wanted, name) || !wanted.cell(name).isEmpty())) {
          clashes.add(name);
        }
      }
    }
  }

  private static boolean differ(BookSnapshot one, BookSnapshot other, List<String> cells) {
    return cells.stream().anyMatch(cell -> differ(one, other, cell));
  }

  private static boolean differ(BookSnapshot one, BookSnapshot other, String cell) {
    return !one.cell(cell).equals(other.cell(cell));
  }
}
