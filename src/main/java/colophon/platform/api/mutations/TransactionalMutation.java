package colophon.platform.api.mutations;

import jakarta.interceptor.InterceptorBinding;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a mutation in one transaction. A {@link Rejection} rolls it back and becomes the result, or
 * a GraphQL error if the result type has no room for it. After a deadlock, or a constraint
 * violation caused by a concurrent writer, the mutation is retried, so that its own checks see the
 * other write and report the right error.
 */
@InterceptorBinding
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface TransactionalMutation {}
