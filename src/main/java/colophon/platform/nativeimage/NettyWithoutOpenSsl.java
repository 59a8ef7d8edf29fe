package colophon.platform.nativeimage;

import com.oracle.svm.core.annotate.Alias;
import com.oracle.svm.core.annotate.Substitute;
import com.oracle.svm.core.annotate.TargetClass;
import io.netty.handler.ssl.ApplicationProtocolConfig;
import io.netty.handler.ssl.CipherSuiteFilter;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextOption;
import io.netty.handler.ssl.SslProvider;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.TrustManagerFactory;

/**
 * Makes TLS clients use the JDK, because the executable has no OpenSSL. Quarkus 3.33.2 does that
 * too, but does not know the overload that Netty 4.1.136 added. Delete this class together with the
 * Netty version in the POM, once Quarkus has the fix (quarkusio/quarkus#55626).
 */
@TargetClass(SslContext.class)
@SuppressWarnings("unused") // The signatures are Netty's.
final class NettyWithoutOpenSsl {
  private NettyWithoutOpenSsl() {}

  @Substitute
  static SslContext newClientContextInternal(
      SslProvider implementation,
      Provider provider,
      X509Certificate[] trusted,
      TrustManagerFactory trustManagers,
      X509Certificate[] ownChain,
      PrivateKey ownKey,
      String keyPassword,
      KeyManagerFactory keyManagers,
      Iterable<String> ciphers,
      CipherSuiteFilter cipherFilter,
      ApplicationProtocolConfig alpn,
      String[] tlsVersions,
      long cachedSessions,
      long sessionSeconds,
      boolean startTls,
      boolean ocsp,
      SecureRandom random,
      String keyStoreType,
      String hostVerification,
      Map.Entry<SslContextOption<?>, Object>[] options) {
    if (ocsp) {
      throw new IllegalArgumentException("The JDK's TLS cannot staple OCSP responses");
    }
    return SslContext.class.cast(
        new JdkClient(
            provider,
            trusted,
            trustManagers,
            ownChain,
            ownKey,
            keyPassword,
            keyManagers,
            ciphers,
            cipherFilter,
            alpn,
            tlsVersions,
            cachedSessions,
            sessionSeconds,
            random,
            keyStoreType,
            hostVerification,
            new Resumption()));
  }

  @TargetClass(className = "io.netty.handler.ssl.JdkSslClientContext")
  static final class JdkClient {
    @Alias
    JdkClient(
        Provider provider,
        X509Certificate[] trusted,
        TrustManagerFactory trustManagers,
        X509Certificate[] ownChain,
        PrivateKey ownKey,
        String keyPassword,
        KeyManagerFactory keyManagers,
        Iterable<String> ciphers,
        CipherSuiteFilter cipherFilter,
        ApplicationProtocolConfig alpn,
        String[] tlsVersions,
        long cachedSessions,
        long sessionSeconds,
        SecureRandom random,
        String keyStoreType,
        String hostVerification,
        Resumption resumption) {}
  }

  @TargetClass(className = "io.netty.handler.ssl.ResumptionController")
  static final class Resumption {
    @Alias
    Resumption() {}
  }
}
