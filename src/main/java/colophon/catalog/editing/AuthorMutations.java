package colophon.catalog.editing;

import colophon.catalog.authors.AuthorInput;
import colophon.catalog.authors.AuthorPatch;
import colophon.catalog.authors.Authors;
import colophon.platform.api.mutations.IdempotencyKeys;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.mutations.TransactionalMutation;
import colophon.platform.api.results.unions.AuthorResult;
import colophon.platform.callers.Roles;
import io.smallrye.graphql.api.Context;
import jakarta.annotation.security.RolesAllowed;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Id;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@GraphQLApi
@RolesAllowed(Roles.EDITOR)
@TransactionalMutation
public class AuthorMutations {
  private final AuthorEditor editor;
  private final Context context;
  private final IdempotencyKeys keys;
  private final Authors authors;

  AuthorMutations(AuthorEditor editor, Context context, IdempotencyKeys keys, Authors authors) {
    this.editor = editor;
    this.context = context;
    this.keys = keys;
    this.authors = authors;
  }

  @Mutation
  @NonNull
  @Description(
      "Adds an author, even if another author has the same name. Requires the EDITOR role.")
  public AuthorResult addAuthor(
      @NonNull @Description("The author.") AuthorInput input,
      @Description(IdempotencyKeys.DESCRIPTION) @Nullable String idempotencyKey) {
    return keys.addOnce(
        idempotencyKey,
        IdempotencyKeys.request("addAuthor", input),
        () -> editor.add(input),
        authors::find);
  }

  @Mutation
  @NonNull
  @Description("Changes the given fields of an author. Requires the EDITOR role.")
  public AuthorResult updateAuthor(
      @Id @NonNull @Description("The author.") String id,
      @NonNull @Description("What to change.") AuthorPatch input,
      @Description(
              "The version that you last read. If the stored version differs, nothing changes and"
                  + " the result is a `Conflict`.")
          @Nullable Integer expectedVersion) {
    return editor.update(id, input, InputValidator.patch(context), expectedVersion);
  }

  @Mutation
  @Description(
      "Deletes an author, and returns false if there is no such author. It fails with the error"
          + " code CONFLICT while any book credits the author. Requires the EDITOR role.")
  public boolean deleteAuthor(@Id @NonNull @Description("The author.") String id) {
    return editor.delete(id);
  }

  @Mutation
  @NonNull
  @Description(
      "Merges two authors. The duplicate's credits move to the survivor, and its values fill the"
          + " survivor's empty fields. The duplicate is deleted, and its id then finds the"
          + " survivor. Requires the EDITOR role.")
  public AuthorResult mergeAuthors(
      @Id @NonNull @Description("The id of the duplicate, which is deleted.") String duplicateId,
      @Id @NonNull @Description("The id of the survivor.") String intoId) {
    return editor.merge(duplicateId, intoId);
  }
}
