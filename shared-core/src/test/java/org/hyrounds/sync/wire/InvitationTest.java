package org.hyrounds.sync.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.security.PublicKey;
import java.security.SecureRandom;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class InvitationTest {
  private final PublicKey server = Keys.generate().getPublic();
  private final Invitation made =
      Invitation.create("https://10.0.0.5:8443/", server, new SecureRandom());

  @Test
  void theQrCodePinsTheWholeKeyAndTheTypedCodeItsStart() {
    String sloppy =
        " "
            + made.shortCode()
                .toLowerCase(Locale.ROOT)
                .replace('0', 'o')
                .replace('1', 'l')
                .replace("-", " \u2013 ");
    Invitation typed = Invitation.typed(" 10.0.0.5:8443", sloppy);

    assertThat(Invitation.scanned(made.qrText())).isEqualTo(made);
    assertThat(made.shortCode()).matches("(\\w{5}-){3}\\w{5}");
    assertThat(typed.secret()).isEqualTo(made.secret());
    assertThat(typed.server().address()).isEqualTo("https://10.0.0.5:8443");
    assertThat(typed.server().pins(server)).isTrue();
    assertThat(typed.server().pins(Keys.generate().getPublic())).isFalse();
  }

  @Test
  void plainHttpIsForLoopbackOnly() {
    assertThat(Endpoint.of("localhost:8080", "").address()).isEqualTo("http://localhost:8080");
    assertThat(Endpoint.of("127.0.0.1.example", "").address())
        .isEqualTo("https://127.0.0.1.example");
    assertThatThrownBy(() -> Endpoint.of("HTTP://10.0.0.5", "")).hasMessageContaining("plain HTTP");
  }

  @Test
  void whatIsNoCodeOrNoAddressIsRefusedWithItsCause() {
    assertThatThrownBy(() -> Invitation.scanned("https://example.org"))
        .hasMessageContaining("not a HyRounds enrolment code");
    assertThatThrownBy(() -> Invitation.typed("localhost", "ABCDE"))
        .hasMessageContaining("four groups of five");
    for (String address :
        List.of(
            "", "two words", "localhost:99999", "user@localhost", "[:]", "a..b", "under_score")) {
      assertThatThrownBy(() -> Endpoint.of(address, ""))
          .as(address)
          .hasMessageContaining("not a server's address");
    }
  }
}
