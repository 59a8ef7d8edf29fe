package colophon.server.stream;

import colophon.server.Operations;
import colophon.server.Origin;
import colophon.server.RequestScopes;
import colophon.server.Workers;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Admits operations to streams, and holds what they all share. */
@Singleton
class LiveOperations {
  /**
   * An open subscription keeps its syntax tree and variables, so a long one takes several seats.
   */
  private static final int CHARACTERS_PER_SEAT = 1_000;

  private static final long RETRY_MILLIS = 500;

  /**
   * Apart from the workers, so that events never crowd out requests. Its queue holds at most one
   * task for each seat.
   */
  final ExecutorService threads =
      Executors.newFixedThreadPool(4, Workers.daemons("event-delivery"));

  final Operations operations;
  final RequestScopes scopes;
  private final Vertx vertx;
  private final Seats seats;

  LiveOperations(
      Operations operations, RequestScopes scopes, Vertx vertx, StreamSettings settings) {
    this.operations = operations;
    this.scopes = scopes;
    this.vertx = vertx;
    this.seats =
        new Seats("SUBSCRIPTION", settings.subscriptionsPerClient(), settings.subscriptions());
  }

  /** Throws if the client or the node has too many. */
  LiveOperation admit(Origin origin, int requestLength, Outlet outlet) {
    return new LiveOperation(
        origin, outlet, this, seats.take(origin.client(), 1 + requestLength / CHARACTERS_PER_SEAT));
  }

  Future<Void> pause() {
    return Future.future(done -> vertx.setTimer(RETRY_MILLIS, fired -> done.complete()));
  }

  @PreDestroy
  void stop() {
    threads.shutdownNow();
  }
}
