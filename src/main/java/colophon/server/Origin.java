package colophon.server;

import org.jspecify.annotations.Nullable;

/** Where a request comes from: its bearer token, not yet checked, and its network address. */
public record Origin(@Nullable String token, String address) {
  /** Keeps the token out of any log. */
  @Override
  public String toString() {
    return address;
  }
}
