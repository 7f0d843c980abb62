package org.hyrounds.sync;

import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSession;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;
import org.hyrounds.sync.wire.Endpoint;

/**
 * Trusts a TLS server that shows the pinned key, under any name and date, since a station box has
 * no fixed name and a tablet no sure clock. Any other certificate, such as a proxy's, must satisfy
 * the platform; sync replies are held to the pinned key either way.
 */
public final class PinnedTrust extends X509ExtendedTrustManager {
  private final Endpoint server;
  private final X509ExtendedTrustManager platform;

  public PinnedTrust(Endpoint server) {
    this.server = server;
    try {
      TrustManagerFactory factory =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      factory.init((KeyStore) null);
      platform = (X509ExtendedTrustManager) factory.getTrustManagers()[0];
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This platform has no TLS.", e);
    }
  }

  public SSLContext context() {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, new TrustManager[] {this}, null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("This platform has no TLS.", e);
    }
  }

  /** For a client that checks host names itself: whether this session needs no such check. */
  public boolean isPinned(SSLSession session) {
    try {
      return server.pins(session.getPeerCertificates()[0].getPublicKey());
    } catch (SSLPeerUnverifiedException e) {
      return false;
    }
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String authType)
      throws CertificateException {
    if (!server.pins(chain[0].getPublicKey())) {
      platform.checkServerTrusted(chain, authType);
    }
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String authType, Socket socket)
      throws CertificateException {
    if (!server.pins(chain[0].getPublicKey())) {
      platform.checkServerTrusted(chain, authType, socket);
    }
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String authType, SSLEngine engine)
      throws CertificateException {
    if (!server.pins(chain[0].getPublicKey())) {
      platform.checkServerTrusted(chain, authType, engine);
    }
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String authType)
      throws CertificateException {
    throw new CertificateException("This trusts servers only.");
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String authType, Socket socket)
      throws CertificateException {
    checkClientTrusted(chain, authType);
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String authType, SSLEngine engine)
      throws CertificateException {
    checkClientTrusted(chain, authType);
  }

  @Override
  public X509Certificate[] getAcceptedIssuers() {
    return platform.getAcceptedIssuers();
  }
}
