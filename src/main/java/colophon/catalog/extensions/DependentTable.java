package colophon.catalog.extensions;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes a table whose rows belong to a book. It has the columns {@code id} and {@code book_id}.
 */
public final class DependentTable {

  /**
   * Of two rows that one book cannot both have, the one that stays in a merge. The other is set
   * aside.
   */
  public enum Keep {
    NEWER,
    SURVIVORS
  }

  /** A table whose rows refer to this one's by a column, and are deleted with them. */
  record Child(String name, String column) {}

  final String name;
  final List<Child> children = new ArrayList<>();

  /** The column of {@code set_aside_row} whose foreign key acts like that of this table's user. */
  String userColumn = "signer_id";

  boolean hasUser;
  boolean staysInPlace;
  @Nullable Keep keep;

  /** The column in which the rows of one book differ. */
  String slot = "book_id";

  private DependentTable(String name) {
    this.name = name;
  }

  public static DependentTable named(String name) {
    return new DependentTable(name);
  }

  /** Its rows are deleted with the account in their {@code user_id}. */
  public DependentTable ownedByUser() {
    userColumn = "owner_id";
    return signedByUser();
  }

  /** Its rows outlive the account in their {@code user_id}, which then becomes null. */
  public DependentTable signedByUser() {
    hasUser = true;
    return this;
  }

  /** A unique index allows a book only one row for each value of the column. */
  public DependentTable onePer(String column, Keep which) {
    slot = column;
    return onePerBook(which);
  }

  /** A unique index allows a book only one row. */
  public DependentTable onePerBook(Keep which) {
    keep = which;
    return this;
  }

  /** The rows of another table that refer to this one's are set aside with them. */
  public DependentTable with(String childTable, String column) {
    children.add(new Child(childTable, column));
    return this;
  }

  /**
   * Its rows stay where they are while their book is in the trash, so it has no foreign key to the
   * book. Its extension must hide them meanwhile, and delete them in {@link
   * BookExtension#afterPurge} if they should go.
   */
  public DependentTable stayingInPlace() {
    staysInPlace = true;
    return this;
  }
}
