package org.hyrounds.server.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.hyrounds.record.Action;
import org.hyrounds.record.Corrections.Standing;
import org.hyrounds.record.Detail;
import org.hyrounds.record.Result;
import org.hyrounds.server.access.Grant;
import org.hyrounds.server.access.Role;
import org.hyrounds.server.testing.Middlebox;
import org.hyrounds.server.testing.OnBothStores;
import org.hyrounds.server.testing.TestStations;
import org.hyrounds.server.testing.TestTablet;
import org.hyrounds.sync.Progress;
import org.hyrounds.sync.SyncException;
import org.hyrounds.sync.wire.Delivery;
import org.junit.jupiter.api.Test;

class RestoreTest extends OnBothStores {
  @Test
  void tabletsRefillARestoredServerEvenWithTheWorkOfOneSinceLost() throws IOException {
    TestTablet keeper = site.tablet(SKID);
    keeper.sniff("old", "seal1", Result.PASS);
    keeper.sync();
    Path lastWeek = backup();
    clock.advance(Duration.ofDays(7));
    TestTablet lost = site.tablet(SKID);
    TestTablet newcomer = site.tablet(SKID);
    lost.sniff("of-lost", "seal2", Result.FAIL);
    lost.sync();
    review(Action.APPROVE, "of-lost");
    site.services.ledger().publish(TestStations.withoutThirdSeal(), "test");
    String photo = keeper.photos.add(new byte[70_000]);
    keeper.save(
        TestStations.sniff("new", keeper.now(), "seal1", Result.PASS).toBuilder()
            .with(Detail.PHOTOS, photo)
            .build());
    keeper.sync();

    restore(lastWeek);
    assertThat(storedIds()).containsExactly("old");
    newcomer.sniff("after", "seal1", Result.PASS);
    newcomer.sync();

    assertThat(keeper.sync().refilled()).isTrue();
    assertThat(storedIds()).containsExactly("after", "approve-of-of-lost", "new", "of-lost", "old");
    assertThat(site.services.stations().current(SKID).revision())
        .isEqualTo(TestStations.withoutThirdSeal().revision());
    assertThat(site.services.store().attachments(SKID).has(photo)).isTrue();
    assertInStep(keeper, newcomer);
  }

  @Test
  void aRecordIsSentAgainThoughTheRestoreLeftItsTabletsCursorValid() throws IOException {
    TestTablet tablet = site.tablet(SKID);
    tablet.sync();
    Path backup = backup();
    tablet.sniff("r1", "seal1", Result.FAIL);
    try (Middlebox middlebox = new Middlebox(tablet)) {
      middlebox.set(
          passage -> {
            middlebox.set(Middlebox.Passage::hangUp);
            Middlebox.PASS.handle(passage);
          });
      assertThatThrownBy(tablet::sync).isInstanceOf(SyncException.class);
    }
    assertThat(tablet.stateOf("r1")).isEqualTo(Delivery.State.SENT);

    restore(backup);
    tablet.client.moveTo(site.url());
    tablet.sync();

    assertThat(storedIds()).containsExactly("r1");
  }

  @Test
  void aTabletRevokedSinceTheBackupIsShutOutAgainAndWhatItSlippedInIsHeld() throws IOException {
    TestTablet honest = site.tablet(SKID);
    TestTablet stolen = site.tablet(SKID);
    site.person("inspector", Grant.everywhere(Role.INSPECTOR));
    Path backup = backup();
    clock.advance(Duration.ofDays(1));
    stolen.sniff("before-theft", "seal1", Result.PASS);
    stolen.sync();
    site.services.devices().revoke(SKID, stolen.id(), "test");
    site.services.accounts().setDisabled("inspector", true, "test");
    honest.sync();

    restore(backup);
    stolen.sniff("slipped-in", "seal1", Result.PASS);
    stolen.sync();
    assertThat(standingOf("slipped-in")).isEqualTo(Standing.COUNTS);
    honest.sync();

    assertThatThrownBy(stolen::sync)
        .hasFieldOrPropertyWithValue("kind", SyncException.Kind.REVOKED);
    assertThat(standingOf("slipped-in")).isEqualTo(Standing.HELD);
    assertThat(standingOf("before-theft")).isEqualTo(Standing.COUNTS);
    assertThat(site.services.accounts().find("inspector").orElseThrow().disabled()).isTrue();
    assertInStep(honest);
  }

  @Test
  void aRevokedTabletStillRefillsWhatOnlyItHas() throws IOException {
    TestTablet tablet = site.tablet(SKID);
    Path backup = backup();
    tablet.sniff("r1", "seal1", Result.FAIL);
    tablet.sync();
    restore(backup);
    site.services.devices().revoke(SKID, tablet.id(), "test");

    assertThatThrownBy(tablet::sync)
        .hasFieldOrPropertyWithValue("kind", SyncException.Kind.REVOKED);

    assertThat(standingOf("r1")).isEqualTo(Standing.HELD);
  }

  @Test
  void aRevisionWhoseFilesTheRestoreLostIsPassedOverByServerAndTabletAlike() throws IOException {
    TestTablet tablet = site.tablet(SKID);
    Path backup = backup();
    site.services.ledger().publish(TestStations.withoutThirdSeal(), "test");
    Progress beforeTheFiles =
        (stage, done, total) -> assertThat(stage).isNotEqualTo(Progress.Stage.MODEL);
    assertThatThrownBy(() -> tablet.client.sync(beforeTheFiles)).isInstanceOf(AssertionError.class);

    restore(backup);

    assertInStep(tablet);
    assertThat(tablet.store.revision().revision()).isEqualTo(TestStations.files(SKID).revision());
  }

  @Test
  void aReleaseOutlivesARestoreThatMakesTheServerHoldTheRecordAgain() throws IOException {
    TestTablet tablet = site.tablet(SKID);
    Path backup = backup();
    tablet.clockError = Duration.ofDays(-3);
    tablet.sniff("r1", "seal1", Result.FAIL);
    tablet.sync();
    review(Action.RELEASE, "r1");
    tablet.sync();

    clock.advance(Duration.ofDays(1));
    restore(backup);
    assertInStep(tablet);

    assertThat(standingOf("r1")).isEqualTo(Standing.COUNTS);
    assertThat(tablet.stateOf("r1")).isEqualTo(Delivery.State.SENT);
  }
}
