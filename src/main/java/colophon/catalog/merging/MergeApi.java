package colophon.catalog.merging;

import colophon.catalog.books.Book;
import colophon.catalog.books.Books;
import colophon.catalog.store.Snapshots;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.results.unions.BookResult;
import colophon.platform.callers.Roles;
import jakarta.annotation.security.RolesAllowed;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;
import org.jspecify.annotations.Nullable;

@GraphQLApi
@RolesAllowed(Roles.EDITOR)
public class MergeApi {

  private final BookMerger merger;
  private final Unmerger unmerger;
  private final Books books;
  private final Snapshots snapshots;

  MergeApi(BookMerger merger, Unmerger unmerger, Books books, Snapshots snapshots) {
    this.merger = merger;
    this.unmerger = unmerger;
    this.books = books;
    this.snapshots = snapshots;
  }

  @Query
  @Description(
      "What `mergeBooks` would give. Null unless the ids find two different books. Requires the"
          + " EDITOR role.")
  public @Nullable MergePreview mergePreview(
      @Id @NonNull @Description("The id of the duplicate.") String duplicateId,
      @Id @NonNull @Description("The id of the survivor.") String intoId) {
    Book duplicate = books.find(duplicateId);
    Book survivor = books.find(intoId);
    return duplicate == null || survivor == null || duplicate.id.equals(survivor.id)
        ? null
        : MergePreview.of(snapshots.of(survivor), snapshots.of(duplicate));
  }

  @Mutation
  @TransactionalMutation
  @NonNull
  @Description(
      "Merges two books. The duplicate's credits, genres, reviews and stock move to the survivor,"
          + " and its values fill the survivor's empty fields. The revision lists the values that"
          + " were not carried over. The duplicate is deleted, and its id then finds the survivor."
          + " Requires the EDITOR role.")
  public BookResult mergeBooks(
      @Id @NonNull @Description("The id of the duplicate, which is deleted.") String duplicateId,
      @Id @NonNull @Description("The id of the survivor.") String intoId) {
    return merger.merge(duplicateId, intoId);
  }

  @Mutation
  @TransactionalMutation
  @NonNull
  @Description(
      "Brings back the duplicate of a merge, and returns it. The survivor gives back what the merge"
          + " gave it, and later work on it stays. This is possible for as long as the trash is"
          + " kept. Requires the EDITOR role.")
  public BookResult undoMerge(
      @Id @NonNull @Description("The id that the duplicate had.") String duplicateId) {
    return unmerger.undo(duplicateId);
  }
}
