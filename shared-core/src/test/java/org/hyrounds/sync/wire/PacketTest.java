package org.hyrounds.sync.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import okio.ByteString;
import org.hyrounds.format.json.RecordJson;
import org.hyrounds.record.Result;
import org.hyrounds.record.StationRecord;
import org.hyrounds.support.InputException;
import org.hyrounds.testing.Mutations;
import org.junit.jupiter.api.Test;

class PacketTest {
  private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");

  private final Signer signer = Signer.of(Keys.generate());
  private final Member tablet = Member.of("Tablet", signer.publicKey(), false, NOON);
  private final StationRecord record =
      StationRecord.of("r1", NOON, "seal1", "sniff").result(Result.FAIL).build();

  @Test
  void noChangeToAPacketsContentGoesUnnoticed() {
    Packet packet = sealed(RecordJson.toText(record));
    byte[] bytes = packet.bytes().toByteArray();
    for (int i = packet.bytes().indexOf(new byte[] {'\n'}); i < bytes.length; i += 3) {
      byte[] changed = bytes.clone();
      changed[i] ^= 1;
      assertThatThrownBy(() -> Packet.parse(ByteString.of(changed)).requireSignedBy(tablet, "skid"))
          .isInstanceOf(InputException.class);
    }
    assertThat(Packet.parse(packet.bytes()).requireSignedBy(tablet, "skid")).isEqualTo(tablet);
  }

  @Test
  void aMalformedRecordIsRefusedByNameAndItsNeighboursAreRead() {
    Packet packet = sealed("{\"id\":\"no-time\"}", "[[[", RecordJson.toText(record));

    List<RecordLine> lines = RecordLine.of(packet, tablet);

    assertThat(lines).extracting(RecordLine::id).containsExactly("no-time", "", "r1");
    assertThat(lines).extracting(RecordLine::record).containsExactly(null, null, record);
  }

  @Test
  void aDamagedBundleIsBadInputAndNeverACrash() throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    BundleWriter writer = new BundleWriter(zipped, signer, "skid", NOON, List.of());
    writer.page(new Page(Cursor.START, List.of(sealed(RecordJson.toText(record))), Set.of(), 1));
    writer.finish();
    byte[] plain =
        new GZIPInputStream(new ByteArrayInputStream(zipped.toByteArray())).readAllBytes();

    assertThat(pagesIn(zipped.toByteArray())).hasSize(1);
    Mutations.survive(zipped.toByteArray(), 100, this::pagesIn);
    Mutations.survive(
        plain,
        200,
        changed -> {
          ByteArrayOutputStream again = new ByteArrayOutputStream();
          try (OutputStream out = new GZIPOutputStream(again)) {
            out.write(changed);
          }
          pagesIn(again.toByteArray());
        });
  }

  private List<Page> pagesIn(byte[] bundle) throws IOException {
    List<Page> pages = new ArrayList<>();
    try {
      new BundleReader(() -> new ByteArrayInputStream(bundle))
          .read(
              tablet,
              new BundleReader.Visitor() {
                @Override
                public void page(Page page) {
                  pages.add(page);
                }

                @Override
                public void chunk(Chunk chunk) {
                  throw new AssertionError("The bundle has no attachment.");
                }
              });
    } catch (InputException e) {
      throw e.at("skid.hyrounds");
    }
    return pages;
  }

  private Packet sealed(String... lines) {
    return Packet.seal(
        signer,
        "skid",
        Cursor.START,
        NOON,
        Packet.RECORDS,
        RecordLine.toBody(new Fields(), List.of(lines)));
  }
}
