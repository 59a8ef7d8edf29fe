package colophon.exporting;

import colophon.platform.requests.Disconnect;
import colophon.platform.requests.Failures;
import colophon.platform.requests.InFlightBytes;
import io.quarkus.logging.Log;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Streams a file as the response. The status goes out with the first full part, so that an early
 * failure can still be answered as an error. Quarkus's own stream would wait for a stalled client
 * without a limit.
 */
final class Download extends OutputStream {
  private static final int PART_BYTES = 32 * 1_024;

  private final HttpServerRequest request;
  private final String fileName;
  private final String mediaType;
  private Buffer part = Buffer.buffer();
  private Future<Void> previousPart = Future.succeededFuture();
  private boolean begun;

  Download(HttpServerRequest request, String name, ExportFormat format) {
    this.request = request;
    this.fileName = name + "." + format.extension();
    this.mediaType = format.mediaType;
  }

  /**
   * Sends what the writer writes to this stream. The last part leaves after the writer has
   * returned, so a client that has its file finds the writer's turn free again.
   */
  void send(Runnable writer) {
    if (request.method().equals(HttpMethod.HEAD)) {
      begin().end();
      return;
    }
    try {
      writer.run();
      awaitClient(begin().end(part));
    } catch (IOException | RuntimeException | Error failure) {
      if (!begun) {
        throw Failures.explain(failure);
      }
      Log.warnf("An export was broken off: %s", failure.toString());
      Disconnect.abruptly(request);
    }
  }

  @Override
  public void write(int single) throws IOException {
    write(new byte[] {(byte) single}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int written = 0; written < length; ) {
      int count = Math.min(length - written, PART_BYTES - part.length());
      part.appendBytes(bytes, offset + written, count);
      written += count;
      if (part.length() == PART_BYTES) {
        awaitClient(previousPart);
        previousPart = begin().write(part);
        part = Buffer.buffer(PART_BYTES);
      }
    }
  }

  private HttpServerResponse begin() {
    HttpServerResponse response = request.response();
    if (!begun) {
      begun = true;
      response
          .setChunked(true)
          .putHeader("Content-Type", mediaType)
          .putHeader("Content-Disposition", "attachment; filename=\"" + fileName + "\"");
    }
    return response;
  }

  private static void awaitClient(Future<Void> written) throws IOException {
    try {
      written
          .toCompletionStage()
          .toCompletableFuture()
          .get(InFlightBytes.TRANSFER_TIMEOUT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new IOException("The client has stopped reading", e);
    } catch (ExecutionException e) {
      throw new IOException("The client has disconnected", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("The server is stopping", e);
    }
  }
}
