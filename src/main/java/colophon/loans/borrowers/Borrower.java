package colophon.loans.borrowers;

import static java.util.Objects.requireNonNullElse;

import colophon.platform.api.mutations.InputValidator;
import colophon.platform.api.nodes.Node;
import colophon.platform.api.nodes.NodeEntity;
import colophon.platform.api.results.unions.BorrowerResult;
import colophon.platform.text.Folding;
import colophon.platform.text.Text;
import colophon.stock.copies.CopyRules;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.LockModeType;
import java.util.Optional;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Name;
import org.eclipse.microprofile.graphql.NonNull;
import org.jspecify.annotations.Nullable;

@Entity
@Description("A person who borrows books. Only clerks can see them.")
public class Borrower extends NodeEntity implements Node, BorrowerResult {
  private static final int MAX_LENGTH = 200;

  @Description("It starts at 1, and rises with each change.")
  public int version = 1;

  @NonNull
  @Description("Their name.")
  public String name;

  @NonNull
  @Description("The text on their card, which nobody else has.")
  public String card;

  @Column(name = "group_name")
  @Description("Their group, such as a class.")
  public @Nullable String group;

  @Description("How to reach them.")
  public @Nullable String contact;

  @Name("isActive")
  @Description("Whether they may borrow.")
  public boolean active = true;

  String nameKey;
  String groupKey = "";

  public static Optional<Borrower> withCard(String card, LockModeType lock) {
    return find("card", Text.collapseSpaces(card.replace('\0', ' ')))
        .withLock(lock)
        .firstResultOptional();
  }

  /** Sets the fields that the validator has. A card is never cleared. */
  void apply(BorrowerInput input, InputValidator validator) {
    validator.field(
        "name",
        () -> {
          name = Text.requiredLine(input.name(), MAX_LENGTH);
          nameKey = Folding.key(name);
        });
    validator.field(
        "card",
        () ->
            Optional.ofNullable(CopyRules.barcode(input.card())).ifPresent(given -> card = given));
    validator.field(
        "group",
        () -> {
          group = Text.line(input.group(), MAX_LENGTH);
          groupKey = Folding.key(requireNonNullElse(group, ""));
        });
    validator.field("contact", () -> contact = Text.line(input.contact(), MAX_LENGTH));
    validator.rejectIfInvalid();
  }

  BorrowerInput values() {
    return new BorrowerInput(name, card, group, contact);
  }
}
