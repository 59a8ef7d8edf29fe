package colophon.api;

import colophon.sql.DatabaseException;
import io.quarkus.narayana.jta.QuarkusTransaction;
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
    for (int attempt = 1; ; attempt++) {
      try {
        return QuarkusTransaction.requiringNew().call(mutation::proceed);
      } catch (Rejection rejection) {
        return rejection.error();
      } catch (RuntimeException failure) {
        if (attempt == MAX_ATTEMPTS || !DatabaseException.isLostRace(failure)) {
          throw failure;
        }
      }
    }
  }
}
