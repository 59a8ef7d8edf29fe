package colophon.faults;

import colophon.testing.Client;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The books that all tills sell from, and what the tills were told that they have sold. */
final class Shelf {
  static final int COPIES_AT_START = 1_000_000;
  private static final int BOOKS = 3;

  record Item(String title, String id, AtomicInteger copiesSold, AtomicInteger sales) {}

  final List<Item> items = new ArrayList<>();
  Item ofWebShop;

  void fill(Client editor) {
    for (int number = 0; number < BOOKS; number++) {
      items.add(add(editor, "Stocked " + number));
    }
    ofWebShop = add(editor, "Stocked for the web");
  }

  private static Item add(Client editor, String title) {
    String id =
        editor.addBook(
            "title: \"%s\", author: \"Stockist\", stock: %d".formatted(title, COPIES_AT_START));
    return new Item(title, id, new AtomicInteger(), new AtomicInteger());
  }
}
