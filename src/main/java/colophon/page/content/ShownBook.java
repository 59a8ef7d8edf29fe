package colophon.page.content;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a shelf shows of a book. */
public record ShownBook(
    String id,
    String title,
    @Nullable Integer publishedYear,
    @Nullable BigDecimal averageRating,
    @Nullable Person author,
    @Nullable Cover cover,
    @Nullable Series series) {

  static final String FRAGMENT =
      """
      fragment ShownBook on Book {
        id title publishedYear averageRating author { id name } cover { url smallUrl } series { name position } }
      """;

  static final int SHELF_SIZE = 24;

  private static final int CLOTHS = 8;

  public record Person(String id, String name) {}

  public record Cover(String url, String smallUrl) {}

  public record Series(String name, @Nullable String position) {
    public String address() {
      return "/?" + Wording.parameter("series", name) + "&order=SERIES_POSITION";
    }
  }

  public @Nullable String smallImage() {
    return cover == null ? null : cover.smallUrl();
  }

  public @Nullable String largeImage() {
    return cover == null ? null : cover.url();
  }

  /** The colour of its binding, as parts/cover.js chooses it. */
  public int cloth() {
    return title.codePoints().reduce(0, (hash, letter) -> (hash * 31 + letter) % 9973) % CLOTHS;
  }

  public String note() {
    return Stream.concat(
            Stream.ofNullable(publishedYear).map(Wording::year),
            Stream.ofNullable(averageRating).map(rating -> "★ " + rating))
        .collect(Collectors.joining(" · "));
  }
}
