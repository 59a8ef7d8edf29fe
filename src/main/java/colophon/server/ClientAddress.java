package colophon.server;

import jakarta.enterprise.context.RequestScoped;

/** The network address that the current GraphQL request came from. */
@RequestScoped
public class ClientAddress {
  private String address = "unknown";

  public String get() {
    return address;
  }

  public void set(String newAddress) {
    address = newAddress;
  }
}
