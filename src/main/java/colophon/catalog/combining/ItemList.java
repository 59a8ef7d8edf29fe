package colophon.catalog.combining;

import colophon.catalog.authors.CreditLink;
import colophon.catalog.fields.BookField;
import colophon.catalog.fields.BookFields;
import colophon.catalog.fields.BookSnapshot;
import colophon.catalog.values.Attribute;
import colophon.catalog.values.BookRules;
import colophon.platform.text.Folding;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A field whose lines combine one by one.
 *
 * @param reader reads one line
 * @param rule throws {@link InvalidValueException} if a cell is over the field's limits
 */
record ItemList(String name, Function<String, Item> reader, Consumer<String> rule) {

  /**
   * One line of a list.
   *
   * @param key the same for all versions of one item
   * @param label names the item in a clash
   * @param line the item as it is stored
   * @param meaning the same for two lines that differ only in spelling
   */
  record Item(String key, String label, String line, String meaning) {}

  static final List<ItemList> ALL =
      Stream.concat(
              BookFields.all().stream().filter(field -> field.type().isList()).map(ItemList::of),
              Stream.of(
                  new ItemList(
                      BookSnapshot.CREDITS,
                      ItemList::credit,
                      cell -> BookRules.checkCreditCount((int) cell.lines().count()))))
          .toList();

  /** The items by their keys, in their order. */
  Map<String, Item> itemsOf(BookSnapshot book) {
    Map<String, Item> items = new LinkedHashMap<>();
    book.cell(name).lines().map(reader).forEach(item -> items.putIfAbsent(item.key(), item));
    return items;
  }

  private static ItemList of(BookField<?> field) {
    return new ItemList(field.name(), line -> item(field, line), field::parse);
  }

  private static Item item(BookField<?> field, String line) {
    if (field.equals(BookFields.ATTRIBUTES)) {
      Attribute attribute = Attribute.parse(line);
      return new Item(attribute.key(), attribute.name(), line, attribute.value());
    }
    return new Item(field.equals(BookFields.GENRES) ? Folding.key(line) : line, line, line, "");
  }

  /** The name in a credit's line is only the one that its author had at the time. */
  private static Item credit(String line) {
    CreditLink credit = BookSnapshot.creditOf(line);
    return new Item(credit.role() + " " + credit.authorId(), credit.name(), line, "");
  }
}
