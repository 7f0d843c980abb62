package org.hyrounds.server.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.hyrounds.record.Corrections;
import org.hyrounds.record.Detail;
import org.hyrounds.record.Result;
import org.hyrounds.server.testing.OnBothStores;
import org.hyrounds.server.testing.TestServer;
import org.hyrounds.server.testing.TestStations;
import org.hyrounds.server.testing.TestTablet;
import org.hyrounds.support.InputException;
import org.hyrounds.sync.wire.Delivery.State;
import org.junit.jupiter.api.Test;

class BundlesTest extends OnBothStores {
  @Test
  void recordsPhotosAndRevisionsTravelWithNoLinkAtAll() throws IOException {
    TestTablet one = site.tablet(SKID);
    TestTablet other = site.tablet(SKID);
    String photo = one.photos.add(new byte[600_000]);
    one.save(
        TestStations.sniff("r1", one.now(), "seal1", Result.FAIL).toBuilder()
            .with(Detail.PHOTOS, photo)
            .build());
    other.sniff("r2", "seal2", Result.PASS);

    assertThat(other.importBundle(one.exportBundle()).received()).isEqualTo(1);
    assertThat(importAtServer(other.exportBundle()).recordsAdded()).isEqualTo(2);
    assertThat(importAtServer(other.exportBundle()).recordsAdded()).isZero();
    one.importBundle(other.exportBundle());
    assertThat(one.stateOf("r1")).as("only the server's word counts").isEqualTo(State.SEALED);

    site.services.ledger().publish(TestStations.withoutThirdSeal(), "test");
    assertThat(one.importBundle(exportAtServer()).sent()).isEqualTo(1);
    assertThat(one.client.status().photosWaiting()).as("the server still wants it").isEqualTo(1);
    importAtServer(one.exportBundle());
    one.importBundle(exportAtServer());

    assertThat(site.services.store().attachments(SKID).has(photo)).isTrue();
    assertThat(one.client.status().photosWaiting()).isZero();
    assertThat(one.store.all()).isEqualTo(site.records(SKID));
    assertThat(one.store.revision().revision())
        .isEqualTo(TestStations.withoutThirdSeal().revision());
    assertInStep(one, other);
  }

  @Test
  void aDamagedOrForeignBundleIsRefusedWhole() throws IOException {
    TestTablet tablet = site.tablet(SKID);
    tablet.sniff("r1", "seal1", Result.FAIL);
    byte[] sound = tablet.exportBundle();
    ByteArrayOutputStream altered = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(altered)) {
      String text =
          new String(
              new GZIPInputStream(new ByteArrayInputStream(sound)).readAllBytes(), "ISO-8859-1");
      out.write(text.replace("\"fail\"", "\"pass\"").getBytes("ISO-8859-1"));
    }
    byte[] elsewhere = site.withStation("elsewhere").tablet("elsewhere").exportBundle();
    byte[] strangers;
    try (TestServer otherSite =
        TestServer.start(folder.resolve("other"), clock).withStation(SKID)) {
      strangers = otherSite.tablet(SKID).exportBundle();
    }

    assertRefused(Arrays.copyOf(sound, sound.length - 40), "cut short");
    assertRefused(altered.toByteArray(), "changed after it was signed");
    assertRefused("id,time\n".getBytes(UTF_8), "not a HyRounds bundle");
    assertRefused(elsewhere, "is for the station");
    assertRefused(strangers, "not known here");
    assertThat(storedIds()).isEmpty();
  }

  @Test
  void aRevokedTabletsBundleIsHeldByTheServerAndRefusedByTablets() throws IOException {
    TestTablet honest = site.tablet(SKID);
    TestTablet revoked = site.tablet(SKID);
    revoked.sniff("r1", "seal1", Result.PASS);
    site.services.devices().revoke(SKID, revoked.id(), "test");
    honest.importBundle(exportAtServer());

    assertThatThrownBy(() -> honest.importBundle(revoked.exportBundle()))
        .hasMessageContaining("revoked");
    importAtServer(revoked.exportBundle());
    assertThat(standingOf("r1")).isEqualTo(Corrections.Standing.HELD);
  }

  private void assertRefused(byte[] bundle, String cause) {
    assertThatThrownBy(() -> importAtServer(bundle))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private Bundles.Imported importAtServer(byte[] bundle) throws IOException {
    return site.services.bundles().importInto(SKID, () -> new ByteArrayInputStream(bundle), "test");
  }

  private byte[] exportAtServer() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    site.services.bundles().export(SKID, false, out);
    return out.toByteArray();
  }
}
