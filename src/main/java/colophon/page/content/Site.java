package colophon.page.content;

/**
 * @param url the scheme, the host and any port
 */
public record Site(String name, String url, boolean isPrivate) {

  public String absolute(String address) {
    return address.startsWith("/") ? url + address : address;
  }
}
