package colophon.formats.drafts;

import colophon.formats.files.UnreadableFileException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A set of ids as bits, so that millions from one sequence fit in memory. */
public final class IdSet {
  private static final int IDS_A_PAGE = 4_096;

  /** Only ids that no sequence gave out could lie so far apart. */
  private static final int MAX_PAGES = 50_000;

  private final Map<Long, BitSet> pages = new HashMap<>();

  public static IdSet unionOf(List<IdSet> sets) {
    IdSet union = new IdSet();
    sets.forEach(
        set ->
            set.pages.forEach(
                (page, ids) -> union.pages.computeIfAbsent(page, absent -> new BitSet()).or(ids)));
    return union;
  }

  public void add(long id) {
    pages.computeIfAbsent(id / IDS_A_PAGE, page -> new BitSet()).set((int) (id % IDS_A_PAGE));
    if (pages.size() > MAX_PAGES) {
      throw new UnreadableFileException(
          "The ids of the file's books lie too far apart. Import it in smaller parts.");
    }
  }

  public boolean contains(long id) {
    BitSet page = pages.get(id / IDS_A_PAGE);
    return page != null && page.get((int) (id % IDS_A_PAGE));
  }
}
