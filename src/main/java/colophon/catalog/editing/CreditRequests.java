package colophon.catalog.editing;

import static java.util.Objects.requireNonNull;

import colophon.catalog.authors.AuthorDirectory;
import colophon.catalog.authors.CreditInput;
import colophon.catalog.authors.CreditLink;
import colophon.catalog.authors.CreditRole;
import colophon.catalog.values.BookRules;
import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.nodes.Ids;
import colophon.platform.api.results.NotFound;
import colophon.platform.api.results.Rejection;
import colophon.platform.text.Folding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The credits that one mutation asks for. Authors are looked up or added only after all input has
 * passed validation.
 */
final class CreditRequests {

  private final List<CreditInput> requests = new ArrayList<>();

  void addByName(String field, String name, CreditRole role, InputValidator validator) {
    validator.check(field, () -> requests.add(new CreditInput(null, BookRules.name(name), role)));
  }

  void addAll(@Nullable List<CreditInput> inputs, InputValidator validator) {
    if (inputs == null
        || !validator.check(
            "credits", () -> BookRules.checkCreditCount(requests.size() + inputs.size()))) {
      return;
    }
    for (int index = 0; index < inputs.size(); index++) {
      CreditInput input = inputs.get(index);
      String field = "credits[" + index + "]";
      if ((input.authorId() == null) == (input.name() == null)) {
        validator.violation(field, "must have either authorId or name");
      } else if (input.name() != null) {
        addByName(field + ".name", input.name(), input.role(), validator);
      } else {
        requests.add(input);
      }
    }
  }

  List<CreditLink> resolve(AuthorDirectory directory) {
    AuthorDirectory.LockedAuthors authors =
        directory.lock(
            requests.stream().map(CreditInput::name).filter(Objects::nonNull).toList(),
            requests.stream()
                .map(CreditInput::authorId)
                .filter(Objects::nonNull)
                .map(Ids::parse)
                .toList());
    List<CreditLink> links = new ArrayList<>();
    for (CreditInput request : requests) {
      String id = request.authorId();
      AuthorDirectory.LockedAuthor author =
          id == null
              ? authors.byNameKey().get(Folding.nameKey(requireNonNull(request.name())))
              : authors.byId().get(Ids.parse(id));
      if (author == null) {
        throw new Rejection(NotFound.of("author", requireNonNull(id)));
      }
      links.add(author.as(request.role()));
    }
    return links;
  }
}
