package colophon.platform.cli;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URL;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;
import org.eclipse.microprofile.config.Config;

/** Asks the server on this machine whether it is ready, over TLS if it serves nothing else. */
final class HealthProbe {
  private static final int PATIENCE_MILLIS = 4_000;

  private HealthProbe() {}

  /** The HTTP status of the readiness probe. */
  static int status(Config settings) throws IOException {
    boolean plain =
        settings
            .getOptionalValue("quarkus.http.insecure-requests", String.class)
            .orElse("enabled")
            .equalsIgnoreCase("enabled");
    int port =
        plain
            ? settings.getOptionalValue("quarkus.http.port", Integer.class).orElse(8080)
            : settings.getOptionalValue("quarkus.http.ssl-port", Integer.class).orElse(8443);
    String host =
        settings
            .getOptionalValue("quarkus.http.host", String.class)
            .filter(name -> !name.matches("0\\.0\\.0\\.0|::"))
            .orElse("127.0.0.1");
    URL probe = new URL(plain ? "http" : "https", host, port, "/q/health/ready");
    HttpURLConnection request = (HttpURLConnection) probe.openConnection(Proxy.NO_PROXY);
    if (request instanceof HttpsURLConnection secure) {
      acceptAnyCertificate(secure);
    }
    request.setConnectTimeout(PATIENCE_MILLIS);
    request.setReadTimeout(PATIENCE_MILLIS);
    request.setInstanceFollowRedirects(false);
    return request.getResponseCode();
  }

  /** The certificate names the public host and not this address. The probe sends no secret. */
  private static void acceptAnyCertificate(HttpsURLConnection request) throws IOException {
    TrustManager trusting =
        new X509TrustManager() {
          @Override
          public void checkClientTrusted(X509Certificate[] chain, String keyType) {}

          @Override
          public void checkServerTrusted(X509Certificate[] chain, String keyType) {}

          @Override
          public X509Certificate[] getAcceptedIssuers() {
            return new X509Certificate[0];
          }
        };
    try {
      SSLContext tls = SSLContext.getInstance("TLS");
      tls.init(null, new TrustManager[] {trusting}, null);
      request.setSSLSocketFactory(tls.getSocketFactory());
      request.setHostnameVerifier((name, session) -> true);
    } catch (GeneralSecurityException e) {
      throw new IOException(e);
    }
  }
}
