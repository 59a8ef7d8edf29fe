package colophon.platform.requests;

import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.handler.codec.http2.Http2Error;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.net.impl.ConnectionBase;

/** Breaks off a transfer. */
public final class Disconnect {
  private Disconnect() {}

  /**
   * Vert.x closes a connection only after its pending writes, which for a client that has stopped
   * reading is never. This discards them. The client sees a reset, and so cannot mistake the part
   * that it has for the whole response.
   */
  public static void abruptly(HttpServerRequest request) {
    if (request.version() == HttpVersion.HTTP_2) {
      // Other requests share the connection.
      request.response().reset(Http2Error.INTERNAL_ERROR.code());
      return;
    }
    ChannelHandlerContext netty = ((ConnectionBase) request.connection()).channelHandlerContext();
    netty
        .executor()
        .execute(
            () -> {
              if (netty.channel().isOpen()) {
                netty.channel().config().setOption(ChannelOption.SO_LINGER, 0);
                netty.close().addListener(ChannelFutureListener.FIRE_EXCEPTION_ON_FAILURE);
              }
            });
  }
}
