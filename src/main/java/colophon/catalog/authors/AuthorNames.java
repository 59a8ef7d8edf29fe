package colophon.catalog.authors;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names of an author that a credit does not carry. */
public record AuthorNames(@Nullable String customSortName, List<String> otherNames) {
  public static final AuthorNames NONE = new AuthorNames(null, List.of());

  public String sortName(String name) {
    return customSortName != null ? customSortName : SortNames.of(name);
  }
}
