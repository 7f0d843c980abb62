package org.hyrounds.apk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagingTest {
  @TempDir Path root;

  private Library jar(String name, Map<String, String> files) throws IOException {
    Map<String, byte[]> entries = new HashMap<>();
    files.forEach((path, text) -> entries.put(path, text.getBytes(UTF_8)));
    ApkWriter.write(entries, root.resolve(name));
    return new Library(Coordinate.parse("g:" + name + ":1"), root.resolve(name), false);
  }

  @Test
  void mappedFilesAreStoredAndAlignedWhateverLiesBeforeThem() throws IOException {
    for (int shift = 1; shift <= 8; shift++) {
      Path apk =
          jar(
                  "a",
                  Map.of(
                      "é" + "a".repeat(shift) + ".png",
                      "PICTURE",
                      "a".repeat(shift),
                      "text",
                      "lib/x86/liba.so",
                      "NATIVE",
                      "resources.arsc",
                      "TABLE"))
              .path();
      String bytes = Files.readString(apk, ISO_8859_1);
      assertThat(bytes.indexOf("NATIVE")).isEqualTo(16_384);
      assertThat(bytes.indexOf("TABLE") % 4).isZero();
      assertThat(bytes.indexOf("PICTURE") % 4).isZero();
      assertThat(FileTree.read(apk, name -> true).get("resources.arsc"))
          .asString(UTF_8)
          .isEqualTo("TABLE");
    }
  }

  @Test
  void aJarsDataAndNoticesAreCarriedOverAndItsServiceFilesJoined() throws IOException {
    Map<String, byte[]> entries = new HashMap<>();
    PackageStep.addFiles(
        entries,
        jar(
            "a",
            Map.of(
                "stations/demo.yaml",
                "",
                "a/A.class",
                "",
                "META-INF/MANIFEST.MF",
                "",
                "META-INF/NOTICE",
                "",
                "META-INF/services/S",
                "a.A # first")));
    PackageStep.addFiles(entries, jar("b", Map.of("META-INF/services/S", "b.B")));
    assertThat(entries)
        .containsOnlyKeys("stations/demo.yaml", "META-INF/notices/a/NOTICE", "META-INF/services/S");
    ApkWriter.write(entries, root.resolve("apk"));
    assertThat(Services.providers(List.of(root.resolve("apk")))).containsExactly("a.A", "b.B");
  }

  @Test
  void twoDifferentFilesOfOneNameAreRefused() throws IOException {
    Map<String, byte[]> entries = new HashMap<>();
    PackageStep.addFiles(entries, jar("a", Map.of("rates.csv", "1")));
    Library second = jar("b", Map.of("rates.csv", "2"));
    assertThatThrownBy(() -> PackageStep.addFiles(entries, second))
        .hasMessageContainingAll("g:b:1", "rates.csv");
  }

  @Test
  void laterVersionsHaveHigherCodes() {
    assertThat(List.of("1.0.0-SNAPSHOT", "1.2.3", "1.10.0"))
        .map(PackageMojo::versionCode)
        .containsExactly(1_000_000, 1_002_003, 1_010_000);
  }

  @Test
  void aUsersKeyIsMadeOnceAndOpensLikeASitesOwn() throws IOException {
    Path directory = root.resolve("keys");
    SigningKey first = SigningKey.ofUser(directory);
    assertThat(SigningKey.ofUser(directory).chain()).isEqualTo(first.chain());

    Path store = directory.resolve("key.p12");
    String password = Files.readString(directory.resolve("password"));
    assertThat(SigningKey.load(store, password, "hyrounds").chain()).isEqualTo(first.chain());
    assertThatThrownBy(() -> SigningKey.load(store, password, "other"))
        .hasMessageContaining("one of [hyrounds]");
    assertThatThrownBy(() -> SigningKey.load(store, "wrong", ""))
        .hasMessageContaining("HYROUNDS_KEYSTORE_PASSWORD");
    assertThatThrownBy(() -> SigningKey.load(root.resolve("absent"), password, ""))
        .hasMessageContaining("Cannot read the key");
  }
}
