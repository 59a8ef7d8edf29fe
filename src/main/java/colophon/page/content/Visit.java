package colophon.page.content;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.MultiMap;
import java.util.HashMap;
import java.util.Map;

/**
 * One request for a page.
 *
 * @param id the path's second segment, or empty
 */
public record Visit(Site site, String id, MultiMap parameters, Api api) {

  /** Runs a GraphQL query as an anonymous caller, so a page can show nothing that is not public. */
  public interface Api {
    <T> T ask(Class<T> data, String query, Map<String, Object> variables);
  }

  /** The number of the page that is asked for, from 1. */
  int page() {
    String asked = requireNonNullElse(parameters.get("page"), "");
    return asked.matches("[1-9][0-9]{0,6}") ? Integer.parseInt(asked) : 1;
  }

  /** The variables for one item more than the page shows, which tells whether another follows. */
  Map<String, Object> paging(int size) {
    return new HashMap<>(Map.of("limit", size + 1, "offset", (page() - 1) * size));
  }
}
