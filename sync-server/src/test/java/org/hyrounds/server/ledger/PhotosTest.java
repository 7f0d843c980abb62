package org.hyrounds.server.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.hyrounds.record.Detail;
import org.hyrounds.record.Result;
import org.hyrounds.server.store.StoredAttachments;
import org.hyrounds.server.testing.Middlebox;
import org.hyrounds.server.testing.OnBothStores;
import org.hyrounds.server.testing.TestServer;
import org.hyrounds.server.testing.TestStations;
import org.hyrounds.server.testing.TestTablet;
import org.hyrounds.sync.AttachmentTransfer;
import org.hyrounds.sync.SyncException;
import org.hyrounds.sync.wire.Call;
import org.hyrounds.sync.wire.SyncLimits;
import org.junit.jupiter.api.Test;

class PhotosTest extends OnBothStores {
  private final Random random = new Random(6);

  @Test
  void twoHundredPhotosGetThroughALinkThatKeepsDroppingAndNeverHoldUpARecord() throws IOException {
    TestTablet tablet = site.tablet(SKID);
    List<String> photos = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      photos.add(photographed(tablet, "r" + i, i % 40 == 0 ? 400_000 : 4_000));
    }
    AtomicLong carried = new AtomicLong();
    AtomicLong allowance = new AtomicLong();
    List<Long> recordsAtEachChunk = new CopyOnWriteArrayList<>();
    int attempts = 0;
    try (Middlebox middlebox = new Middlebox(tablet)) {
      middlebox.set(
          passage -> {
            if (passage.is(Call.UPLOAD)) {
              // No connection lasts long enough for a large photo.
              if (allowance.addAndGet(-passage.body.length) < 0) {
                passage.breakOff();
              }
              carried.addAndGet(passage.body.length);
              recordsAtEachChunk.add(site.services.records().count(SKID));
              if (recordsAtEachChunk.size() == 10) {
                tablet.sniff("meanwhile", "seal2", Result.FAIL);
              }
            }
            Middlebox.PASS.handle(passage);
          });
      do {
        allowance.set(250_000);
        assertThat(++attempts).isLessThan(100);
      } while (!syncs(tablet));
    }

    assertThat(attempts).isGreaterThan(10);
    assertThat(photos).allMatch(site.services.store().attachments(SKID)::has);
    assertThat(tablet.client.status().photosWaiting()).isZero();
    assertThat(recordsAtEachChunk.get(0)).isEqualTo(200);
    assertThat(recordsAtEachChunk.get(10)).isEqualTo(201);
    long photoBytes = 5 * 400_000 + 195 * 4_000;
    assertThat(carried.get()).as("nothing is sent twice").isLessThan(photoBytes * 105 / 100);
  }

  @Test
  void aPhotoThatDoesNotMatchItsHashIsThrownAwayAndAskedForAgain() throws IOException {
    TestTablet tablet = site.tablet(SKID);
    String hash = photographed(tablet, "r1", 40_000);
    byte[] content = tablet.photos.readAll(hash);
    Files.write(tablet.photos.fileOf(hash), new byte[content.length]);

    assertThat(tablet.sync().warnings()).singleElement().asString().contains("damaged");
    assertThat(site.services.store().attachments(SKID).has(hash)).isFalse();

    Files.write(tablet.photos.fileOf(hash), content);
    tablet.sync();
    try (TestServer second = instance(0)) {
      TestTablet viewer = second.tablet(SKID);
      assertThat(viewer.client.fetchPhoto(hash)).isTrue();
      assertThat(viewer.photos.readAll(hash)).isEqualTo(content);
    }
  }

  @Test
  void aPhotoOverTheLimitOrThatNoRecordNamesIsDeclined() throws IOException {
    TestTablet tablet = site.tablet(SKID);
    String tooLarge = photographed(tablet, "r1", SyncLimits.PHOTO_BYTES_MAX + 1);
    String unnamed = tablet.photos.add(new byte[10]);

    assertThat(tablet.sync().warnings()).singleElement().asString().contains("16 MB");

    assertThat(new AttachmentTransfer(tablet.link(), tablet.photos, () -> {}).upload(unnamed, 0))
        .isFalse();
    StoredAttachments stored = site.services.store().attachments(SKID);
    assertThat(stored.length(tooLarge) + stored.length(unnamed)).isZero();
    String largest = photographed(tablet, "r2", SyncLimits.PHOTO_BYTES_MAX);
    tablet.sync();
    assertThat(stored.has(largest)).isTrue();
  }

  private String photographed(TestTablet tablet, String id, int bytes) throws IOException {
    byte[] content = new byte[bytes];
    random.nextBytes(content);
    String hash = tablet.photos.add(content);
    tablet.save(
        TestStations.sniff(id, tablet.now(), "seal1", Result.PASS).toBuilder()
            .with(Detail.PHOTOS, hash)
            .build());
    return hash;
  }

  private static boolean syncs(TestTablet tablet) throws IOException {
    try {
      tablet.sync();
      return true;
    } catch (SyncException e) {
      return false;
    }
  }
}
