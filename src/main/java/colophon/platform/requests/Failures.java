package colophon.platform.requests;

import static java.util.Objects.requireNonNullElse;

import colophon.platform.errors.ClientException;
import colophon.platform.errors.ErrorCode;
import colophon.platform.limits.Deadlines;
import colophon.platform.sql.DatabaseException;
import graphql.AssertException;
import graphql.execution.NonNullableValueCoercedAsNullException;
import io.quarkus.logging.Log;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import jakarta.annotation.security.RolesAllowed;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Decides what a caller is told about an exception. SmallRye would only say "System error". */
public final class Failures {
  private Failures() {}

  /** For a failure in a resolver, whose {@code @RolesAllowed} says what a refused caller lacks. */
  public static ClientException explain(Throwable thrown, Method resolver) {
    Throwable failure = withoutReflection(thrown);
    if (!(failure instanceof UnauthorizedException || failure instanceof ForbiddenException)) {
      return explain(failure);
    }
    List<String> roles = rolesAllowed(resolver);
    String needed =
        roles.isEmpty() ? "an account that may use it" : "the role " + String.join(" or ", roles);
    return ClientException.refused(failure instanceof UnauthorizedException, needed);
  }

  /** From the method's {@code @RolesAllowed}, or else its class's. */
  public static List<String> rolesAllowed(Method resolver) {
    RolesAllowed allowed =
        resolver.isAnnotationPresent(RolesAllowed.class)
            ? resolver.getAnnotation(RolesAllowed.class)
            : resolver.getDeclaringClass().getAnnotation(RolesAllowed.class);
    return allowed == null ? List.of() : List.of(allowed.value());
  }

  /** Anything unexpected is logged under a new id, and the caller learns only that id. */
  public static ClientException explain(Throwable thrown) {
    Throwable failure = withoutReflection(thrown);
    if (failure instanceof ClientException clientException) {
      return clientException;
    }
    if (failure instanceof AuthenticationFailedException) {
      return new ClientException(ErrorCode.UNAUTHENTICATED, String.valueOf(failure.getMessage()));
    }
    // A null variable in a place that must not be null shows only when its field runs.
    if (failure instanceof NonNullableValueCoercedAsNullException) {
      return ClientException.badInput(String.valueOf(failure.getMessage()));
    }
    // Inside an input object, graphql-java reports the same mistake as a failed assertion.
    if (failure instanceof AssertException
        && String.valueOf(failure.getMessage()).endsWith("Should have been validated before")) {
      return ClientException.badInput("A variable is null where an input field requires a value.");
    }
    ClientException known = ofDatabase(failure);
    if (known != null) {
      return known;
    }
    String id = UUID.randomUUID().toString();
    Log.error("Internal error " + id, failure);
    return new ClientException(ErrorCode.INTERNAL_SERVER_ERROR, "Internal error " + id);
  }

  /** Resolvers and getters are called by reflection, which wraps what they throw. */
  private static Throwable withoutReflection(Throwable thrown) {
    return thrown instanceof InvocationTargetException
        ? requireNonNullElse(thrown.getCause(), thrown)
        : thrown;
  }

  private static @Nullable ClientException ofDatabase(Throwable failure) {
    String state = DatabaseException.stateOf(failure);
    if (state.equals("57014")) {
      return Deadlines.exceededHere();
    } else if (state.equals("55P03")) {
      return new ClientException(
          ErrorCode.TIME_LIMIT_EXCEEDED,
          "The request waited for a lock held by another transaction for longer than the database's"
              + " lock_timeout.");
    } else if (DatabaseException.isResultTooLarge(failure)) {
      return new ClientException(
          ErrorCode.RESPONSE_LIMIT_EXCEEDED,
          "The rows for this response do not fit in memory. Ask for smaller pages.");
    } else if (state.equals("53100")) {
      Log.errorf("The database's disk is full: %s", failure.getMessage());
      return new ClientException(
          ErrorCode.STORAGE_FULL, "The database's disk is full, so the change was not stored.");
    } else if (DatabaseException.isUnreachable(failure)) {
      return new ClientException(
          ErrorCode.DATABASE_UNAVAILABLE,
          "The database cannot be reached. A change in this request may or may not have been"
              + " stored.");
    }
    return null;
  }
}
