package org.hyrounds.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PasswordsTest {
  @Test
  void readsAHashFromTheArgon2ReferenceImplementation() {
    // The first Argon2id vector of test.c in P-H-C/phc-winner-argon2.
    String reference =
        "$argon2id$v=19$m=65536,t=2,p=1$c29tZXNhbHQ$CTFhFdXPJO1aFaMaO6Mm5c8y7cJHAph8ArZWb2GRPPc";

    assertThat(Passwords.matches("password", reference)).isTrue();
    assertThat(Passwords.matches("Password", reference)).isFalse();
  }

  @Test
  void saltsEachHashAndTakesEitherSpellingOfAnAccent() {
    String hash = Passwords.hash("twelve caf\u00e9s or more");

    assertThat(hash)
        .startsWith("$argon2id$v=19$m=19456,t=2,p=1$")
        .isNotEqualTo(Passwords.hash("twelve caf\u00e9s or more"));
    assertThat(Passwords.matches("twelve cafe\u0301s or more", hash)).isTrue();
    assertThat(Passwords.matches("", "")).isFalse();
  }
}
