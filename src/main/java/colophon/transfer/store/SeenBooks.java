package colophon.transfer.store;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** The ids of the books that a file has been about so far. Bits, so that millions fit in memory. */
public final class SeenBooks {
  private static final int IDS_A_PAGE = 4_096;

  private final Map<Long, BitSet> pages = new HashMap<>();

  void add(long id) {
    pages.computeIfAbsent(id / IDS_A_PAGE, page -> new BitSet()).set((int) (id % IDS_A_PAGE));
  }

  boolean contains(long id) {
    BitSet page = pages.get(id / IDS_A_PAGE);
    return page != null && page.get((int) (id % IDS_A_PAGE));
  }
}
