package colophon.importing.store;

import colophon.formats.files.UnreadableFileException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** A set of ids as bits, so that millions from one sequence fit in memory. */
final class IdSet {
  private static final int IDS_A_PAGE = 4_096;

  /** Only ids that no sequence gave out could lie so far apart. */
  private static final int MAX_PAGES = 50_000;

  private final Map<Long, BitSet> pages = new HashMap<>();

  void add(long id) {
    pages.computeIfAbsent(id / IDS_A_PAGE, page -> new BitSet()).set((int) (id % IDS_A_PAGE));
    if (pages.size() > MAX_PAGES) {
      throw new UnreadableFileException(
          "The ids of the file's books lie too far apart. Import it in smaller parts.");
    }
  }

  boolean contains(long id) {
    BitSet page = pages.get(id / IDS_A_PAGE);
    return page != null && page.get((int) (id % IDS_A_PAGE));
  }
}
