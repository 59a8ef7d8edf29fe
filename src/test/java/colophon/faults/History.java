package colophon.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What one writer did to one book. After a write without an answer, it leaves the book alone. */
final class History {
  final String title;

  /** The kinds of event that the acknowledged writes must have caused. */
  final List<String> acknowledged = new ArrayList<>();

  /** Null until the book's adding is acknowledged. */
  String id;

  /** The last write, if it may or may not have been stored. */
  String inDoubt;

  History(String title) {
    this.title = title;
  }

  /** Each write changes a column and all the credits, so half a write matches no revision. */
  List<String> authorsAt(int revision) {
    int first = Math.floorMod(title.hashCode() + 7 * revision, 50);
    return IntStream.range(0, 2 + revision % 2).mapToObj(n -> "Author " + (first + n)).toList();
  }

  /** The book after these writes, in the form in which {@link Audit} reads it. */
  String stateAfter(List<String> writes) {
    int revision = writes.size();
    return writes.isEmpty() || writes.contains("DELETED")
        ? Audit.ABSENT
        : "version %s, stock %s, by %s"
            .formatted(revision, revision, String.join(" and ", authorsAt(revision)));
  }

  List<String> attempted() {
    List<String> writes = new ArrayList<>(acknowledged);
    if (inDoubt != null) {
      writes.add(inDoubt);
    }
    return writes;
  }
}
