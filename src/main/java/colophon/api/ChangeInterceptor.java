package colophon.api;

import colophon.sql.Transactions;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;

@Change
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
class ChangeInterceptor {
  private static final int MAX_ATTEMPTS = 8;

  @AroundInvoke
  Object inTransaction(InvocationContext mutation) {
    try {
      return Transactions.retrying(MAX_ATTEMPTS, mutation::proceed);
    } catch (Rejection rejection) {
      return rejection.error();
    }
  }
}
