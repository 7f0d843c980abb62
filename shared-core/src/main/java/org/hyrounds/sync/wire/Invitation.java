package org.hyrounds.sync.wire;

import java.security.PublicKey;
import java.security.SecureRandom;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okio.ByteString;
import org.hyrounds.support.InputException;

/**
 * A one-time permission to enrol.
 *
 * @param code twenty characters: eight of the server key's fingerprint, then twelve secret ones
 */
public record Invitation(Endpoint server, String code) {
  private static final String PREFIX = "hyrounds://enrol?";
  private static final int PIN_LENGTH = 8;
  private static final int CODE_LENGTH = 20;
  private static final int GROUP_LENGTH = 5;

  public static Invitation create(String address, PublicKey serverKey, SecureRandom random) {
    String fingerprint = Keys.fingerprint(serverKey);
    StringBuilder code = new StringBuilder(fingerprint.substring(0, PIN_LENGTH));
    while (code.length() < CODE_LENGTH) {
      code.append(Keys.ALPHABET.charAt(random.nextInt(Keys.ALPHABET.length())));
    }
    return new Invitation(Endpoint.of(address, fingerprint), code.toString());
  }

  /** From what a person typed, in any letter case, with or without dashes and spaces. */
  public static Invitation typed(String address, String typedCode) {
    String code =
        typedCode
            .toUpperCase(Locale.ROOT)
            .replaceAll("[\\s\\p{Pd}]", "")
            .replace('O', '0')
            .replaceAll("[IL]", "1");
    if (!code.matches("[" + Keys.ALPHABET + "]{" + CODE_LENGTH + "}")) {
      throw new InputException(
          "The code is not four groups of five letters and digits.",
          "Type it as the console shows it.");
    }
    return new Invitation(Endpoint.of(address, code.substring(0, PIN_LENGTH)), code);
  }

  /** From the text of a QR code. */
  public static Invitation scanned(String text) {
    Matcher parts =
        Pattern.compile(Pattern.quote(PREFIX) + "code=(\\w+)&key=(\\w+)&server=(\\S+)")
            .matcher(text.trim());
    if (!parts.matches() || !parts.group(2).startsWith(pinIn(parts.group(1)))) {
      throw new InputException(
          "This is not a HyRounds enrolment code.", "Scan the code on the console's tablets page.");
    }
    Invitation typed = typed(parts.group(3), parts.group(1));
    return new Invitation(new Endpoint(typed.server().address(), parts.group(2)), typed.code());
  }

  public String qrText() {
    return PREFIX + "code=" + code + "&key=" + server.pin() + "&server=" + server.address();
  }

  /** The code in groups, for typing. */
  public String shortCode() {
    return code.replaceAll("(.{" + GROUP_LENGTH + "})(?!$)", "$1-");
  }

  public EnrolmentSecret secret() {
    return new EnrolmentSecret(ByteString.encodeUtf8(code).sha256().hex());
  }

  private static String pinIn(String code) {
    return code.substring(0, Math.min(PIN_LENGTH, code.length()));
  }
}
