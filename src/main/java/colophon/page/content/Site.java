package colophon.page.content;

/**
 * How the server presents itself.
 *
 * @param url the scheme, the host and any port
 */
public record Site(String name, String url, boolean isPrivate) {

  public String absolute(String address) {
    return address.startsWith("/") ? url + address : address;
  }
}
