package colophon.importing.store;

import static java.util.Objects.requireNonNull;

import colophon.catalog.authors.AuthorDirectory;
import colophon.catalog.authors.Credit;
import colophon.catalog.authors.Credits;
import colophon.catalog.books.Book;
import colophon.catalog.books.BookRows;
import colophon.catalog.fields.BookFields;
import colophon.catalog.index.SearchEntry;
import colophon.catalog.merging.FormerBook;
import colophon.catalog.values.Identifier;
import colophon.formats.drafts.BookDraft;
import colophon.formats.drafts.BookDraft.Credited;
import colophon.platform.sql.Batches;
import colophon.platform.sql.Database;
import colophon.platform.sql.RowSizes;
import colophon.platform.sql.Sql;
import colophon.platform.text.Folding;
import colophon.platform.text.Words;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the stored books that drafts may be about. */
@Singleton
class Candidates {
  /** The books that a batch of drafts may be about do not fit in memory together. */
  static final class TooLargeException extends RuntimeException {
    private final long bytes;

    private TooLargeException(long bytes) {
      super(null, null, false, false);
      this.bytes = bytes;
    }

    /** How many drafts of the batch should fit, with room for parts that are larger than others. */
    int draftsThatFit(int drafts) {
      return (int) Math.max(1, (long) drafts * RowSizes.BATCH_BYTES / bytes / 2);
    }
  }

  /** A single draft cannot be split, so it may need more than a batch. */
  private static final int MAX_BYTES_FOR_ONE_DRAFT = 4 * RowSizes.BATCH_BYTES;

  private final Database database;
  private final Credits credits;

  private final AuthorDirectory authors;
  private final BookRows rows;

  Candidates(Database database, Credits credits, AuthorDirectory authors, BookRows rows) {
    this.database = database;
    this.credits = credits;
    this.authors = authors;
    this.rows = rows;
  }

  /** Replaces the name of each merged author with that of the survivor. */
  List<BookDraft> withSurvivingNames(List<BookDraft> drafts) {
    Map<String, String> survivors =
        authors.survivingNames(
            drafts.stream()
                .flatMap(draft -> draft.credits().stream())
                .map(credit -> Folding.nameKey(credit.name()))
                .collect(Collectors.toSet()));
    UnaryOperator<Credited> renamed =
        credit ->
            new Credited(
                survivors.getOrDefault(Folding.nameKey(credit.name()), credit.name()),
                credit.role(),
                credit.sourceId(),
                credit.sortName());
    return survivors.isEmpty()
        ? drafts
        : drafts.stream()
            .map(
                draft ->
                    draft.withCredits(draft.credits().stream().map(renamed).distinct().toList()))
            .toList();
  }

  /**
   * Locks the books against editors if the import changes books.
   *
   * @throws TooLargeException before it reads more than fits in memory
   */
  List<WorkingBook> find(ImportRun run, List<BookDraft> drafts) {
    Loader loader =
        new Loader(run, drafts.size() == 1 ? MAX_BYTES_FOR_ONE_DRAFT : RowSizes.BATCH_BYTES);
    List<Identifier> keys =
        drafts.stream()
            .flatMap(draft -> draft.identifiersWithIsbn().stream())
            .filter(Identifier::namesOneEdition)
            .toList();
    List<String> isbns =
        keys.stream()
            .filter(key -> key.scheme().equals(Identifier.ISBN))
            .map(Identifier::value)
            .toList();
    List<Book> books =
        new ArrayList<>(loader.booksWhere(Sql.of("isbn = any(?)", Sql.texts(isbns))));

    Map<String, Book> known = new HashMap<>();
    books.forEach(book -> known.put(requireNonNull(book.isbn), book));
    List<BookDraft> unmatched =
        drafts.stream()
            .filter(draft -> draft.hasTitle() && mayBeAnotherThan(known.get(draft.isbn()), draft))
            .toList();
    Set<Long> others = new HashSet<>(withSameTitleAndAuthor(unmatched, run.byReader));
    others.addAll(withKeyOrFormerTitle(keys, unmatched));
    others.addAll(withTitleAlone(run.byReader ? List.of() : unmatched));
    others.removeAll(Set.copyOf(Book.ids(books)));
    if (!others.isEmpty()) {
      books.addAll(loader.booksWhere(Sql.of("id = any(?)", Sql.ids(others))));
    }
    return books.isEmpty() ? List.of() : withCreditsAndFormerBooks(books);
  }

  /** Two books of a file may carry one ISBN, which only the first of them has kept. */
  private static boolean mayBeAnotherThan(@Nullable Book holderOfIsbn, BookDraft draft) {
    return holderOfIsbn == null
        || !holderOfIsbn.title.equals(draft.title())
        || draft.values().has(BookFields.VOLUME);
  }

  private List<WorkingBook> withCreditsAndFormerBooks(List<Book> books) {
    List<List<Credit>> credited = credits.withNamesOnly(books);
    Map<Long, List<FormerBook>> formerBooks =
        database
            .entities(
                FormerBook.class,
                Sql.of(
                    "select * from former_book where book_id = any(?)", Sql.ids(Book.ids(books))))
            .stream()
            .collect(Collectors.groupingBy(former -> former.bookId));
    List<WorkingBook> entries = new ArrayList<>();
    for (int index = 0; index < books.size(); index++) {
      WorkingBook entry = WorkingBook.stored(books.get(index), credited.get(index));
      entry.formerBooks = formerBooks.getOrDefault(entry.book.id, List.of());
      entries.add(entry);
    }
    return entries;
  }

  /**
   * For the drafts without an author. A few books are enough to tell whether a title has one or
   * several.
   */
  private List<Long> withTitleAlone(List<BookDraft> drafts) {
    Set<String> keys =
        drafts.stream()
            .filter(draft -> draft.credits().isEmpty())
            .map(draft -> Words.joined(requireNonNull(draft.title())))
            .collect(Collectors.toSet());
    return keys.isEmpty()
        ? List.of()
        : database.longs(
            Sql.of(
                "select found.book_id from unnest(?) wanted (key) cross join lateral (select"
                    + " book_id from book_search where title_key = wanted.key limit 5) found",
                Sql.texts(keys)));
  }

  private List<Long> withKeyOrFormerTitle(List<Identifier> keys, List<BookDraft> drafts) {
    return database.longs(
        Sql.of(
            """
            select holder.book_id from unnest(?) wanted (identifier) cross join lateral (
                select book_id from book_identifier where identifier = wanted.identifier offset 0) holder
            union select book_id from former_book where title_key = any(?)
            """,
            Sql.texts(keys.stream().map(Identifier::toString).toList()),
            Sql.texts(
                drafts.stream()
                    .map(draft -> Words.joined(requireNonNull(draft.title())))
                    .toList())));
  }

  /**
   * A matching book's first author is among the draft's names, or it has none. Each step is a
   * subquery that the planner cannot flatten, so it stays an index lookup while the import outgrows
   * the tables' statistics.
   */
  private List<Long> withSameTitleAndAuthor(List<BookDraft> drafts, boolean inAnyEdition) {
    List<String> titleKeys = new ArrayList<>();
    List<Long> authorHashes = new ArrayList<>();
    List<String> isbns = new ArrayList<>();
    for (BookDraft draft : drafts) {
      String titleKey = Words.joined(requireNonNull(draft.title()));
      for (int index = 0; index <= draft.credits().size(); index++) {
        titleKeys.add(titleKey);
        authorHashes.add(
            (long)
                SearchEntry.authorHash(index == 0 ? null : draft.credits().get(index - 1).name()));
        isbns.add(inAnyEdition ? null : draft.isbn());
      }
    }
    return database.longs(
        Sql.of(
            """
            select distinct s.book_id
            from (select title_key, author_hash, bool_or(isbn is null) as lacks_isbn
                  from unnest(?, ?, ?) draft (title_key, author_hash, isbn) group by 1, 2) wanted
            cross join lateral (
              select book_id from book_search
              where title_key = wanted.title_key and author_hash = wanted.author_hash offset 0) s
            where lacks_isbn or (select isbn is null from book where id = s.book_id)
            """,
            Sql.texts(titleKeys),
            Sql.ids(authorHashes),
            Sql.texts(isbns)));
  }

  /**
   * Reads the books of one batch, and counts their size with all that the batch reads about them.
   */
  private final class Loader {
    private final List<Sql> sizes = new ArrayList<>();
    private final BookRows.Lock lock;
    private final long maxBytes;
    private long bytes;

    Loader(ImportRun run, long maxBytes) {
      this.maxBytes = maxBytes;
      lock = run.changesBooks() ? BookRows.Lock.AGAINST_EDITS : BookRows.Lock.NONE;
      sizes.add(BookRows.sizeOf(Batches.WANTED_ID));
      sizes.add(RowSizes.of("former_book", Sql.of("book_id = ?", Batches.WANTED_ID)));
      Long readerId = run.options.libraryOwnerId();
      if (readerId != null) {
        sizes.add(
            RowSizes.of(
                "library_entry",
                Sql.of("user_id = ? and book_id = ?", readerId, Batches.WANTED_ID)));
      }
    }

    List<Book> booksWhere(Sql condition) {
      long more =
          database
              .longs(
                  Sql.of(
                      "select sum(?) from (select id from book where ?) wanted",
                      Sql.join(" + ", sizes),
                      condition))
              .get(0);
      bytes += more;
      if (bytes > maxBytes) {
        throw new TooLargeException(bytes);
      }
      return more == 0 ? List.of() : rows.whole(condition, lock);
    }
  }
}
