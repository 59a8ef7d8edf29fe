package colophon.platform.cache;

import io.vertx.ext.web.RoutingContext;
import java.util.function.Consumer;

/**
 * A finished response, which can be sent to any number of clients.
 *
 * @param bytes roughly the memory that it holds
 * @param sender must not refer to the request that it was made for
 */
public record Reply(int bytes, Consumer<RoutingContext> sender) {
  void sendTo(RoutingContext http) {
    sender.accept(http);
  }
}
