package org.hyrounds.sync.wire;

import java.net.URI;
import java.net.URISyntaxException;
import java.security.PublicKey;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;

/**
 * Where a server is, and how to know it.
 *
 * @param address such as {@code https://10.0.0.5:8443}, without a closing slash
 * @param pin its key's {@link Keys#fingerprint}; only the start of it while a typed code is used
 */
public record Endpoint(String address, String pin) {
  private static final Pattern ADDRESS =
      Pattern.compile("(?i)(https?://)?(\\[[0-9a-f:.]+\\]|[a-z0-9.-]+)(:\\d{1,5})?(/[\\w./~-]*)?");
  private static final int PORT_MAX = 65_535;

  /** Loopback, and the name that Android's emulator has for its host's loopback. */
  private static final Pattern LOCAL =
      Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1\\]|10\\.0\\.2\\.2");

  /** From an address as typed. Without a scheme, loopback is plain HTTP and all else TLS. */
  public static Endpoint of(String typedAddress, String pin) {
    String address = typedAddress.trim().replaceAll("/+$", "");
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches() || !isHostAndPort(parts.group(2) + Objects.toString(parts.group(3), ""))) {
      throw new InputException(
          Names.quote(typedAddress) + " is not a server's address.",
          "Write it like https://10.0.0.5:8443.");
    }
    boolean local = LOCAL.matcher(parts.group(2)).matches();
    String given = parts.group(1) == null ? "" : parts.group(1).toLowerCase(Locale.ROOT);
    if (given.equals("http://") && !local) {
      throw new InputException(
          "Records do not travel over plain HTTP to another machine.", "Use its https address.");
    }
    String scheme = given.isEmpty() ? (local ? "http://" : "https://") : given;
    return new Endpoint(scheme + address.substring(given.length()), pin);
  }

  private static boolean isHostAndPort(String text) {
    try {
      return new URI("//" + text).parseServerAuthority().getPort() <= PORT_MAX;
    } catch (URISyntaxException e) {
      return false;
    }
  }

  public boolean pins(PublicKey key) {
    return !pin.isEmpty() && Keys.fingerprint(key).startsWith(pin);
  }
}
