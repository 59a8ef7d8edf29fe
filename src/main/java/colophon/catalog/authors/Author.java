package colophon.catalog.authors;

import colophon.platform.api.nodes.Node;
import colophon.platform.api.nodes.NodeEntity;
import colophon.platform.api.results.unions.AuthorResult;
import colophon.platform.sql.Reads;
import colophon.platform.text.Folding;
import colophon.platform.text.Words;
import jakarta.persistence.Entity;
import java.util.Set;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Ignore;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Entity
@Description("A person or company that is credited on books, as author or in any other role.")
public class Author extends NodeEntity implements Node, AuthorResult {
  /** The attributes from which the name and the sort name follow. */
  static final Set<String> NAMES = Set.of("name", "customSortName");

  @Description(
      "The version starts at 1 and increases with each change. Pass it to `updateAuthor` as"
          + " `expectedVersion` to detect concurrent edits.")
  public int version;

  @NonNull
  @Description("The name as it is printed. Two authors may have the same name.")
  public String name;

  @Description("A short biography, as plain text.")
  public @Nullable String bio;

  @Description("The author's country.")
  public @Nullable String country;

  @Description("The year of birth; negative before 1 CE.")
  public @Nullable Integer yearBorn;

  @Ignore public @Nullable String customSortName;

  private String matchKey;

  @SuppressWarnings("UnusedVariable") // Read by SQL.
  private String searchKey;

  @SuppressWarnings("UnusedVariable") // Read by a unique index.
  private boolean claimsName;

  /**
   * Call this after every edit, including the first. It increments the version and recomputes the
   * derived columns.
   */
  public void revise() {
    String newKey = Folding.nameKey(name);
    if (!newKey.equals(matchKey)) {
      claimsName = false;
    }
    matchKey = newKey;
    searchKey = searchKeyOf(name);
    version++;
  }

  @NonNull
  @Description(
      "The name that the author is filed under, such as \"Le Guin, Ursula K.\". Unless an editor"
          + " has set it, it is derived from the name.")
  @Reads({"customSortName", "name"})
  public String getSortName() {
    return customSortName != null ? customSortName : SortNames.of(name);
  }

  public static String searchKeyOf(String name) {
    return Words.joined(name);
  }
}
