package colophon.page.content;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list, and the addresses of its neighbours.
 *
 * @param first the address of the first page
 */
public record Pages(String first, int number, int size, boolean hasMore) {

  static Pages of(String first, Visit visit, int size, List<?> fetched) {
    return new Pages(first, visit.page(), size, fetched.size() > size);
  }

  <T> List<T> shown(List<T> fetched) {
    return fetched.stream().limit(size).toList();
  }

  String current() {
    return address(number);
  }

  public @Nullable String previous() {
    return number > 1 ? address(number - 1) : null;
  }

  public @Nullable String next() {
    return hasMore ? address(number + 1) : null;
  }

  private String address(int page) {
    return page == 1 ? first : first + (first.contains("?") ? "&" : "?") + "page=" + page;
  }
}
