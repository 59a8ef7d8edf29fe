package colophon.library.entries;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a library entry says, and the two ways in which two entries become one. */
public record EntryValues(
    @Nullable ReadingStatus status,
    List<String> shelves,
    boolean owned,
    @Nullable Integer currentPage,
    @Nullable String notes,
    @Nullable String added,
    List<Read> reads) {

  public EntryValues {
    reads = reads.stream().sorted(Read.OLDEST_FIRST).toList();
  }

  /** For two books that are merged. Reads stay apart, unless they are the same to the day. */
  public EntryValues mergedWith(EntryValues other) {
    List<Read> all = new ArrayList<>(reads);
    other.reads.stream()
        .filter(read -> !read.endsOnAKnownDay() || !reads.contains(read))
        .forEach(all::add);
    boolean takesStatus = status == null || (other.status != null && other.status.isBeyond(status));
    return joinedWith(other, takesStatus ? other.status : status, all);
  }

  /**
   * For a row of a file, which may repeat what the entry has or be older than it. It never takes
   * anything away.
   */
  public EntryValues updatedBy(EntryValues row) {
    List<Read> all = withMissing(reads, row.reads);
    // The reader has started the book again, and the file knows only of the earlier reads.
    boolean rereading =
        (status == ReadingStatus.READING || status == ReadingStatus.PAUSED)
            && all.equals(reads)
            && reads.stream().anyMatch(read -> read.finished() != null);
    boolean keepsStatus =
        row.status == null || rereading || (status != null && status.isBeyond(row.status));
    return joinedWith(row, keepsStatus ? status : row.status, all);
  }

  /** Applies the change from one set of values to another, except where these have changed too. */
  EntryValues withChange(EntryValues from, EntryValues to) {
    return new EntryValues(
        status == from.status ? to.status : status,
        withChange(shelves, from.shelves, to.shelves),
        owned == from.owned ? to.owned : owned,
        Objects.equals(currentPage, from.currentPage) ? to.currentPage : currentPage,
        Objects.equals(notes, from.notes) ? to.notes : notes,
        Objects.equals(added, from.added) ? to.added : added,
        withChange(reads, from.reads, to.reads));
  }

  /** A merge only adds items, so taking it back only removes some. */
  private static <T> List<T> withChange(List<T> now, List<T> from, List<T> to) {
    List<T> removed = new ArrayList<>(from);
    to.forEach(removed::remove);
    List<T> rest = new ArrayList<>(now);
    removed.forEach(rest::remove);
    return rest;
  }

  private EntryValues joinedWith(
      EntryValues other, @Nullable ReadingStatus newStatus, List<Read> newReads) {
    return new EntryValues(
        newStatus,
        EntryRules.distinct(Stream.concat(shelves.stream(), other.shelves.stream())),
        owned || other.owned,
        currentPage != null ? currentPage : other.currentPage,
        joinedNotes(notes, other.notes),
        added == null
                || (other.added != null
                    && other.added.compareTo(added) < 0
                    && !added.startsWith(other.added))
            ? other.added
            : added,
        newReads);
  }

  /**
   * Pairs each given read with a known one that it may be, the surest pairs first. The others are
   * new.
   */
  private static List<Read> withMissing(List<Read> known, List<Read> given) {
    List<Read> paired = new ArrayList<>();
    List<Read> unpaired = new ArrayList<>(known);
    List<Read> missing = new ArrayList<>(given);
    List<BiPredicate<Read, Read>> rules =
        List.of(Read::equals, Read::sharesADateWith, (one, other) -> true);
    for (BiPredicate<Read, Read> rule : rules) {
      for (Read read : List.copyOf(missing)) {
        unpaired.stream()
            .filter(
                candidate -> rule.test(candidate, read) && candidate.joinedWith(read).isPresent())
            .findFirst()
            .ifPresent(
                match -> {
                  paired.add(match.joinedWith(read).orElseThrow());
                  unpaired.remove(match);
                  missing.remove(read);
                });
      }
    }
    List<Read> all = Stream.of(unpaired, paired, missing).flatMap(List::stream).toList();
    // Reads with the same first date keep their order if nothing has changed.
    return all.size() == known.size() && known.containsAll(all) && all.containsAll(known)
        ? known
        : all;
  }

  private static @Nullable String joinedNotes(@Nullable String one, @Nullable String other) {
    if (one == null || (other != null && other.contains(one))) {
      return other;
    }
    return other == null || one.contains(other) ? one : one + "\n\n" + other;
  }
}
