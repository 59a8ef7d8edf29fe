package colophon.platform.telemetry;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnknownFieldSet;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;

/** Receives spans on loopback as an OpenTelemetry collector does: OTLP over gRPC. */
final class Collector implements AutoCloseable {
  /** The content is the whole span as it was sent, with its attributes and events. */
  record Span(String trace, String id, String parent, String name, String content) {}

  /** A flag for compression and four bytes of length. Zeros alone are an empty message. */
  private static final int GRPC_PREFIX = 5;

  private final Vertx vertx = Vertx.vertx();
  private final List<Span> spans = new CopyOnWriteArrayList<>();
  private final AtomicBoolean withholdsResponse = new AtomicBoolean();
  private final int port =
      vertx
          .createHttpServer()
          .requestHandler(request -> request.body().onSuccess(body -> receive(request, body)))
          .listen(0, "127.0.0.1")
          .toCompletionStage()
          .toCompletableFuture()
          .join()
          .actualPort();

  String endpoint() {
    return "http://127.0.0.1:" + port;
  }

  List<Span> spans() {
    return List.copyOf(spans);
  }

  void withholdNextResponse() {
    withholdsResponse.set(true);
  }

  /** The numbers are those of the fields in OTLP's trace.proto. */
  private void receive(HttpServerRequest request, Buffer body) {
    field(ByteString.copyFrom(body.getBytes(GRPC_PREFIX, body.length())), 1).stream()
        .flatMap(resource -> field(resource, 2).stream())
        .flatMap(scope -> field(scope, 2).stream())
        .map(
            span ->
                new Span(
                    hex(span, 1),
                    hex(span, 2),
                    hex(span, 4),
                    field(span, 5).get(0).toStringUtf8(),
                    span.toString(ISO_8859_1)))
        .forEach(spans::add);
    if (withholdsResponse.getAndSet(false)) {
      return;
    }
    request
        .response()
        .putHeader("content-type", "application/grpc")
        .putTrailer("grpc-status", "0")
        .end(Buffer.buffer(new byte[GRPC_PREFIX]));
  }

  private static String hex(ByteString message, int number) {
    return HexFormat.of().formatHex(ByteString.copyFrom(field(message, number)).toByteArray());
  }

  private static List<ByteString> field(ByteString message, int number) {
    try {
      return UnknownFieldSet.parseFrom(message).getField(number).getLengthDelimitedList();
    } catch (InvalidProtocolBufferException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public void close() {
    vertx.close().toCompletionStage().toCompletableFuture().join();
  }
}
