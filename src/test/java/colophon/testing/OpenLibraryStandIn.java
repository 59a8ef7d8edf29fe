package colophon.testing;

import colophon.platform.threads.DaemonThreads;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;

/** Answers on loopback as Open Library's source code does, with invented books. */
public final class OpenLibraryStandIn implements AutoCloseable {
  public static final String FOUND = "9780000000019";
  public static final String MISSING = "9780000000026";
  public static final String FAILING = "9780000000033";
  public static final String NOT_JSON = "9780000000040";
  public static final String ELSEWHERE = "9780000000057";
  public static final String ENDLESS = "9780000000064";
  public static final String SILENT = "9780000000071";
  public static final String WITHOUT_AUTHOR = "9780000000088";

  public record Request(String path, String userAgent, long nanoTime) {}

  private static final Map<String, String> DOCUMENTS =
      Map.of(
          "/books/OL1M.json",
          """
          {'type': {'key': '/type/edition'}, 'title': 'The Salt Road', 'subtitle': 'A Journey', 'publishers': ['Harbour Press'],
           'publish_date': 'Oct 01, 1988', 'number_of_pages': 96, 'physical_format': 'Mass Market Paperback',
           'languages': [{'key': '/languages/ger'}], 'covers': [-1], 'authors': [{'key': '/authors/OL3A'}], 'works': [{'key': '/works/OL1W'}]}
          """,
          "/works/OL1W.json",
          """
          {'description': {'type': '/type/text', 'value': '*Salt* and <b>roads</b>. ([source](https://example.org))'},
               'covers': [-1, 7],
           'authors': [{'type': {'key': '/type/author_role'}, 'author': {'key': '/authors/OL1A'}}]}
          """,
          "/authors/OL1A.json",
          "{'type': {'key': '/type/redirect'}, 'location': '/authors/OL2A'}",
          "/authors/OL2A.json",
          "{'name': 'Ann Lee'}",
          "/isbn/" + WITHOUT_AUTHOR + ".json",
          "{'title': 'Half', 'description': 'Plain.', 'covers': [-1], 'publish_date': 'January 1,"
              + " 1900', 'languages': [{'key': '/languages/mul'}], 'authors': [{'key':"
              + " '/authors/OL3A'}]}",
          "/isbn/" + NOT_JSON + ".json",
          "KeyError(x)");

  public final List<Request> requests = new CopyOnWriteArrayList<>();
  private final HttpServer server;

  public OpenLibraryStandIn() throws IOException {
    server =
        HttpServer.create(new InetSocketAddress(InetAddress.getAllByName("127.0.0.1")[0], 0), 0);
    server.setExecutor(Executors.newCachedThreadPool(DaemonThreads.named("stand-in")));
    server.createContext("/", this::answer);
    server.start();
  }

  /** The settings that make a server use it. */
  public Map<String, String> settings() {
    return Map.of(
        "COLOPHON_LOOKUP_CONTACT",
        "owner@example.org",
        "COLOPHON_LOOKUP_URL",
        "http://127.0.0.1:" + server.getAddress().getPort());
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    requests.add(
        new Request(path, exchange.getRequestHeaders().getFirst("User-Agent"), System.nanoTime()));
    switch (path.replaceAll("^/isbn/|\\.json$", "")) {
      case FOUND -> redirect(exchange, "/books/OL1M.json");
      // This is the stand-in too, but by another name.
      case ELSEWHERE ->
          redirect(
              exchange, "http://localhost:" + server.getAddress().getPort() + "/books/OL1M.json");
      case FAILING, "/authors/OL3A" -> send(exchange, 503, "<html>Maintenance</html>");
      case SILENT -> {}
      case ENDLESS -> {
        exchange.sendResponseHeaders(200, 0);
        for (int part = 0; part < 8_192; part++) {
          exchange.getResponseBody().write(new byte[65_536]);
        }
        exchange.close();
      }
      default ->
          send(
              exchange,
              DOCUMENTS.containsKey(path) ? 200 : 404,
              DOCUMENTS.getOrDefault(path, "<html>Not found</html>"));
    }
  }

  private static void redirect(HttpExchange exchange, String location) throws IOException {
    exchange.getResponseHeaders().add("Location", location);
    send(exchange, 302, "Found");
  }

  private static void send(HttpExchange exchange, int status, String body) throws IOException {
    byte[] bytes = body.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    exchange
        .getResponseHeaders()
        .add("Content-Type", body.startsWith("{") ? "application/json" : "text/html");
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
    exchange.close();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
