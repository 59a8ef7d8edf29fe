package colophon.server.stream;

import colophon.server.Answer;
import colophon.server.ErrorEntry;
import io.vertx.core.Future;
import java.util.List;

/**
 * Where a transport takes the answers of one operation. Exactly one of the last two methods ends
 * it.
 */
interface Outlet {
  /** The future ends when the answer has left this process. */
  Future<Void> next(Answer answer);

  void fail(List<ErrorEntry> errors);

  void complete();
}
