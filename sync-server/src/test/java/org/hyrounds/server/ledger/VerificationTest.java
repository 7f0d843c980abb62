package org.hyrounds.server.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.record.Detail;
import org.hyrounds.record.Result;
import org.hyrounds.server.store.Database;
import org.hyrounds.server.store.DatabaseCopy;
import org.hyrounds.server.store.Store;
import org.hyrounds.server.testing.OnBothStores;
import org.hyrounds.server.testing.TestStations;
import org.hyrounds.server.testing.TestTablet;
import org.junit.jupiter.api.Test;

class VerificationTest extends OnBothStores {
  @Test
  void everyKindOfTamperingIsNamed() throws IOException {
    TestTablet tablet = site.tablet(SKID);
    String photo = tablet.photos.add(new byte[] {1, 2, 3});
    tablet.save(
        TestStations.sniff("r1", tablet.now(), "seal1", Result.FAIL).toBuilder()
            .with(Detail.PHOTOS, photo)
            .build());
    tablet.sync();
    tablet.sniff("r2", "seal2", Result.PASS);
    tablet.sync();
    site.services.devices().revoke(SKID, tablet.id(), "test");
    Path sound = backup();
    assertThat(damage()).isEmpty();
    String packetOfR1 = "(SELECT packet FROM record WHERE id = 'r1')";
    Map<String, String> expected = new LinkedHashMap<>();
    expected.put("UPDATE record SET body = replace(body, 'fail', 'pass')", "r1\" was altered");
    expected.put("UPDATE record SET finding = FALSE", "r1\" was altered");
    expected.put("DELETE FROM record WHERE id = 'r1'", "r1\" was removed");
    expected.put(
        "DELETE FROM record WHERE id = 'r2'; UPDATE station SET records = 1", "r2\" was removed");
    expected.put(
        "DELETE FROM packet WHERE position = "
            + packetOfR1
            + "; DELETE FROM record WHERE id = 'r1'",
        "were removed");
    expected.put("DELETE FROM packet WHERE kind = 'revocation'", "removed from its end");
    expected.put(
        "UPDATE packet SET bytes = (SELECT bytes FROM packet WHERE position = 1) WHERE position = "
            + packetOfR1,
        "not the one that the log names");
    expected.put(
        "INSERT INTO record SELECT station, 3, 'forged', packet, signer, arrived, time, subject, action, amends, about, finding, corrects, body FROM record WHERE id = 'r2'; UPDATE station SET records = 3",
        "vouched for by no packet");
    expected.put(
        "UPDATE member SET last_trusted = -1", "is not as its certificate and revocations say");
    expected.put(
        "DELETE FROM attachment_chunk WHERE hash = '" + photo + "'", "Attachment " + photo);

    site.close();
    try (Database copy = Database.at(sound);
        Database database = Database.open(databaseUrl)) {
      expected.forEach(
          (statements, finding) -> {
            database.change(
                handle -> Arrays.stream(statements.split(";")).forEach(handle::execute));
            assertThat(Verification.of(Store.on(database, clock)).get(0).damage())
                .as(statements)
                .anyMatch(sentence -> sentence.contains(finding));
            DatabaseCopy.replace(copy, database);
          });
    }
  }

  @Test
  void aRecordAlteredInItsPacketTooFailsItsSignature() throws IOException {
    TestTablet tablet = site.tablet(SKID);
    tablet.sniff("r1", "seal1", Result.FAIL);
    tablet.sync();

    site.services
        .database()
        .change(
            handle -> {
              byte[] signed =
                  handle
                      .select("SELECT bytes FROM packet WHERE kind = 'records'")
                      .mapTo(byte[].class)
                      .one();
              byte[] altered =
                  new String(signed, UTF_8).replace("\"fail\"", "\"pass\"").getBytes(UTF_8);
              handle
                  .createUpdate("UPDATE packet SET bytes = ? WHERE kind = 'records'")
                  .bind(0, altered)
                  .execute();
              handle.execute(
                  "UPDATE record SET body = replace(body, 'fail', 'pass'), finding = FALSE");
            });

    assertThat(damage()).anyMatch(sentence -> sentence.contains("does not match its signature"));
  }

  private List<String> damage() {
    return Verification.of(site.services.store()).get(0).damage();
  }
}
