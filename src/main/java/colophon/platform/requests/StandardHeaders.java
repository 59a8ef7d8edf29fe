package colophon.platform.requests;

import io.netty.handler.codec.DateFormatter;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Date;

/** Adds the headers that HTTP asks of every response, and that Quarkus leaves out. */
@Singleton
class StandardHeaders {
  /** Before all other routes, so that its end handler runs after theirs. */
  private static final int ORDER = -10_000;

  private static final String ACCEPT_ENCODING = "Accept-Encoding";

  void register(@Observes Router router) {
    router
        .route()
        .order(ORDER)
        .handler(
            http -> {
              http.addHeadersEndHandler(ready -> complete(http.response()));
              http.next();
            });
  }

  @SuppressWarnings("JavaUtilDate") // Netty's formatter takes nothing else.
  private static void complete(HttpServerResponse response) {
    MultiMap headers = response.headers();
    headers.set("Date", DateFormatter.format(new Date()));
    // Netty decides later whether to compress, so any response may depend on the encoding.
    if (headers.getAll("Vary").stream().noneMatch(names -> names.contains(ACCEPT_ENCODING))) {
      headers.add("Vary", ACCEPT_ENCODING);
    }

    // A range counts the bytes of the uncompressed file.
    if (response.getStatusCode() == 206) {
      headers.set(HttpHeaders.CONTENT_ENCODING, HttpHeaders.IDENTITY);
    }
  }
}
