package colophon.server;

import io.quarkus.logging.Log;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import jakarta.annotation.security.RolesAllowed;
import java.lang.reflect.Method;
import java.util.UUID;

/** Decides what a caller is told about an exception. Stock, every one is a "System error". */
public final class Failures {
  private Failures() {}

  /** For a failure in a resolver, whose {@code @RolesAllowed} says what a refused caller lacks. */
  public static ClientException explain(Throwable failure, Method resolver) {
    if (!(failure instanceof UnauthorizedException || failure instanceof ForbiddenException)) {
      return explain(failure);
    }
    RolesAllowed allowed =
        resolver.isAnnotationPresent(RolesAllowed.class)
            ? resolver.getAnnotation(RolesAllowed.class)
            : resolver.getDeclaringClass().getAnnotation(RolesAllowed.class);
    String needed =
        allowed == null
            ? "an account that may use it"
            : "the role " + String.join(" or ", allowed.value());
    return ClientException.refused(failure instanceof UnauthorizedException, needed);
  }

  /** Anything unexpected is logged under a new id, and the caller learns only that id. */
  public static ClientException explain(Throwable failure) {
    if (failure instanceof ClientException meant) {
      return meant;
    }
    if (failure instanceof AuthenticationFailedException) {
      return new ClientException("UNAUTHENTICATED", String.valueOf(failure.getMessage()));
    }
    String id = UUID.randomUUID().toString();
    Log.error("Internal error " + id, failure);
    return new ClientException("INTERNAL_SERVER_ERROR", "Internal error " + id);
  }
}
