package colophon.catalog;

import static java.util.Objects.requireNonNull;

import colophon.api.Edit;
import colophon.api.Ids;
import colophon.api.NotFound;
import colophon.text.Folding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The credits that one mutation asks for: checked first, and given authors only once all input is
 * good.
 */
final class CreditRequests {
  private record Request(@Nullable Long authorId, @Nullable String name, CreditRole role) {}

  private final List<Request> requests = new ArrayList<>();

  void addByName(String field, String name, CreditRole role, Edit edit) {
    edit.check(field, () -> requests.add(new Request(null, BookRules.name(name), role)));
  }

  void addAll(@Nullable List<CreditInput> inputs, Authors authors, Edit edit) {
    if (inputs == null) {
      return;
    }
    if (requests.size() + inputs.size() > BookRules.MAX_CREDITS) {
      edit.violation("credits", "must have at most " + BookRules.MAX_CREDITS + " entries");
      return;
    }
    List<Long> ids =
        inputs.stream()
            .map(CreditInput::authorId)
            .filter(Objects::nonNull)
            .map(Ids::parse)
            .toList();
    Iterator<@Nullable Author> found =
        ids.isEmpty() ? Collections.emptyIterator() : authors.findAll(ids).iterator();
    for (int index = 0; index < inputs.size(); index++) {
      CreditInput input = inputs.get(index);
      String field = "credits[" + index + "]";
      Author author = input.authorId() == null ? null : found.next();
      if ((input.authorId() == null) == (input.name() == null)) {
        edit.violation(field, "must have either authorId or name");
      } else if (input.name() != null) {
        addByName(field + ".name", input.name(), input.role(), edit);
      } else if (author != null) {
        requests.add(new Request(author.id, null, input.role()));
      } else {
        edit.rejectLater(NotFound.of("author", requireNonNull(input.authorId())));
      }
    }
  }

  List<Credits.Link> resolve(AuthorDirectory directory) {
    Map<String, Long> ids =
        directory.findOrCreate(
            requests.stream().map(Request::name).filter(Objects::nonNull).toList());
    return requests.stream()
        .map(
            request ->
                new Credits.Link(
                    requireNonNull(
                        request.name() == null
                            ? request.authorId()
                            : ids.get(Folding.nameKey(request.name()))),
                    request.role()))
        .toList();
  }
}
