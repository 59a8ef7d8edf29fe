package colophon.platform.api.mutations;

import colophon.platform.api.results.Rejection;
import colophon.platform.api.results.ValidationError;
import colophon.platform.api.results.Violation;
import colophon.platform.text.InvalidValueException;
import io.smallrye.graphql.api.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Applies an input field by field, and collects every violation rather than stopping at the first.
 */
public final class InputValidator {
  private final Predicate<String> given;
  private final List<Violation> violations = new ArrayList<>();

  private InputValidator(Predicate<String> given) {
    this.given = given;
  }

  /** Creates a validator for a complete input, in which every field is validated. */
  public static InputValidator whole() {
    return new InputValidator(field -> true);
  }

  /**
   * Creates a validator for the patch in the current field's {@code input} argument. After mapping
   * to Java, an omitted field and a null field look the same, so the raw argument is used to tell
   * them apart.
   */
  public static InputValidator patch(Context context) {
    Map<String, ?> input = context.getArgument("input");
    return new InputValidator(input::containsKey);
  }

  public boolean has(String field) {
    return given.test(field);
  }

  /** Runs the step if the field was given. */
  public void field(String field, Runnable step) {
    if (has(field)) {
      check(field, step);
    }
  }

  /**
   * Runs the step. If it throws an {@link InvalidValueException}, records a violation and returns
   * false.
   */
  public boolean check(String field, Runnable step) {
    try {
      step.run();
      return true;
    } catch (InvalidValueException e) {
      violation(field, e.reason());
      return false;
    }
  }

  public void violation(String field, String reason) {
    violations.add(new Violation(field, field + " " + reason + "."));
  }

  public void rejectIfInvalid() {
    if (!violations.isEmpty()) {
      throw new Rejection(ValidationError.of(violations));
    }
  }
}
