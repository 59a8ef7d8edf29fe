package colophon.catalog.merging;

import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.results.BookResult;
import colophon.platform.callers.Roles;
import jakarta.annotation.security.RolesAllowed;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;

@GraphQLApi
@RolesAllowed(Roles.EDITOR)
@TransactionalMutation
public class MergeMutations {

  private final BookMerger merger;
  private final Unmerger unmerger;

  MergeMutations(BookMerger merger, Unmerger unmerger) {
    this.merger = merger;
    this.unmerger = unmerger;
  }

  @Mutation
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
