package colophon.api;

import colophon.sql.Transactions;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.util.concurrent.atomic.AtomicBoolean;

@Change
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
class ChangeInterceptor {
  private static final int MAX_ATTEMPTS = 8;

  private final Retries retries;

  ChangeInterceptor(Retries retries) {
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
      return rejection.error();
    }
  }
}
