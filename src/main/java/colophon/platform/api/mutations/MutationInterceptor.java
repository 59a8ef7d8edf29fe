package colophon.platform.api.mutations;

import colophon.platform.api.results.Conflict;
import colophon.platform.api.results.Rejection;
import colophon.platform.errors.ClientException;
import colophon.platform.errors.ErrorCode;
import colophon.platform.sql.Transactions;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.util.concurrent.atomic.AtomicBoolean;

@TransactionalMutation
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
class MutationInterceptor {
  private static final int MAX_ATTEMPTS = 8;

  private final Retries retries;

  MutationInterceptor(Retries retries) {
    this.retries = retries;
  }

  @AroundInvoke
  Object inTransaction(InvocationContext mutation) {
    AtomicBoolean tried = new AtomicBoolean();
    try {
      return Transactions.retrying(
          MAX_ATTEMPTS,
          () -> {
            if (tried.getAndSet(true)) {
              retries.markRetry();
            }
            return mutation.proceed();
          });
    } catch (Rejection rejection) {
      if (!mutation.getMethod().getReturnType().isInstance(rejection.error())) {
        throw new ClientException(
            rejection.error() instanceof Conflict ? ErrorCode.CONFLICT : ErrorCode.BAD_USER_INPUT,
            rejection.error().message());
      }
      return rejection.error();
    }
  }
}
