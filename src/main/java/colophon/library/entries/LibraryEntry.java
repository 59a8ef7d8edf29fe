package colophon.library.entries;

import colophon.catalog.values.PartialDate;
import colophon.platform.api.nodes.Node;
import colophon.platform.api.nodes.NodeEntity;
import colophon.platform.api.results.unions.LibraryEntryResult;
import colophon.platform.text.Folding;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Ignore;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Entity
@Description("One reader's record of one book. Nobody else can see it.")
public class LibraryEntry extends NodeEntity implements Node, LibraryEntryResult {
  @Description("How far the reader is with the book.")
  @Enumerated(EnumType.STRING)
  public @Nullable ReadingStatus status;

  @NonNull
  @Description("The names of the reader's shelves that the book is on.")
  public List<@NonNull String> shelves = List.of();

  @Description("Whether the reader owns a copy.")
  public boolean owned;

  @Description("The page that the reader has reached.")
  public @Nullable Integer currentPage;

  @Description("The reader's private notes, as plain text.")
  public @Nullable String notes;

  @Description(
      "The date on which the book was added to the library. Null if an imported file did not give"
          + " one.")
  public @Nullable String added;

  @Ignore public long userId;
  @Ignore public long bookId;

  int version;

  @Column(name = "reads")
  List<String> readTexts = List.of();

  /** What the library is sorted by: the date added, or else the time of storing. */
  Instant listedAt = now();

  List<String> shelfKeys = List.of();
  List<Integer> finishedYears = List.of();

  /** An entry that is added today, in UTC. */
  public static LibraryEntry of(long userId, long bookId) {
    LibraryEntry entry = undated(userId, bookId);
    entry.added = LocalDate.ofInstant(entry.listedAt, ZoneOffset.UTC).toString();
    return entry;
  }

  static LibraryEntry undated(long userId, long bookId) {
    LibraryEntry entry = new LibraryEntry();
    entry.userId = userId;
    entry.bookId = bookId;
    return entry;
  }

  @NonNull
  @Description(
      "Each time that the reader has read the book, oldest first. Reads without dates come first.")
  public List<@NonNull Read> getReads() {
    return readTexts.stream().map(Read::fromText).toList();
  }

  public void replaceReads(List<Read> reads) {
    readTexts = reads.stream().sorted(Read.OLDEST_FIRST).map(Read::toText).toList();
  }

  public EntryValues values() {
    return new EntryValues(status, shelves, owned, currentPage, notes, added, getReads());
  }

  public void replaceValues(EntryValues values) {
    if (values.added() != null && !values.added().equals(added)) {
      listedAt = startOf(PartialDate.parse(values.added()));
    }
    status = values.status();
    shelves = values.shelves();
    owned = values.owned();
    currentPage = values.currentPage();
    notes = values.notes();
    added = values.added();
    replaceReads(values.reads());
    revise();
  }

  /**
   * Gives back what this entry got when a merge joined the two given ones, and keeps later changes.
   */
  public void takeBackMerge(LibraryEntry own, LibraryEntry ofDuplicate) {
    boolean isUntouched = version == own.version + 1;
    replaceValues(values().withChange(own.values().mergedWith(ofDuplicate.values()), own.values()));
    if (isUntouched) {
      // The import that left this version can be undone again.
      version = own.version;
      listedAt = own.listedAt;
    }
  }

  /** Recomputes the derived columns. Call it after every change. */
  public void revise() {
    version++;
    shelfKeys = shelves.stream().map(Folding::key).toList();
    finishedYears =
        getReads().stream()
            .flatMap(read -> Stream.ofNullable(read.finished()))
            .map(date -> PartialDate.parse(date).year())
            .distinct()
            .toList();
  }

  /** A cursor cannot hold a time before 1970. */
  private static Instant startOf(PartialDate date) {
    return date.year() < 1970
        ? Instant.EPOCH
        : LocalDate.of(date.year(), Math.max(1, date.month()), Math.max(1, date.day()))
            .atStartOfDay()
            .toInstant(ZoneOffset.UTC);
  }
}
