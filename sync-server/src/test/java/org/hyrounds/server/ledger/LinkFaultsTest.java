package org.hyrounds.server.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import okio.ByteString;
import org.hyrounds.record.Corrections;
import org.hyrounds.record.Result;
import org.hyrounds.server.testing.Middlebox;
import org.hyrounds.server.testing.OnBothStores;
import org.hyrounds.server.testing.TestStations;
import org.hyrounds.server.testing.TestTablet;
import org.hyrounds.sync.Progress;
import org.hyrounds.sync.SyncException;
import org.hyrounds.sync.SyncException.Kind;
import org.hyrounds.sync.Transport;
import org.hyrounds.sync.wire.Call;
import org.hyrounds.sync.wire.Cursor;
import org.hyrounds.sync.wire.Delivery;
import org.hyrounds.sync.wire.Delivery.State;
import org.hyrounds.sync.wire.Keys;
import org.hyrounds.sync.wire.Receipt;
import org.hyrounds.sync.wire.Signed;
import org.hyrounds.sync.wire.Signer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LinkFaultsTest extends OnBothStores {
  private TestTablet tablet;
  private Middlebox middlebox;

  @BeforeEach
  void recordAFinding() throws IOException {
    tablet = site.tablet(SKID);
    middlebox = new Middlebox(tablet);
    tablet.sniff("r1", "seal1", Result.FAIL);
  }

  @AfterEach
  void closeMiddlebox() {
    if (middlebox != null) {
      middlebox.close();
    }
  }

  @Test
  void aRecordCountsOnceWhenTheReplyIsLostAfterTheCommit() throws IOException {
    middlebox.set(
        passage -> {
          passage.forward();
          passage.hangUp();
        });
    assertSyncFails(Kind.OFFLINE);
    assertThat(storedIds()).containsExactly("r1");

    assertRecovers("r1");
  }

  @Test
  void anUploadThatArrivesManyTimesAtOnceIsStoredOnce() throws Exception {
    ExecutorService copies = Executors.newFixedThreadPool(6);
    CyclicBarrier together = new CyclicBarrier(6);
    List<Integer> statuses = new CopyOnWriteArrayList<>();
    middlebox.set(
        passage -> {
          Callable<Boolean> copy =
              () -> {
                together.await();
                return statuses.add(passage.forward().status());
              };
          try {
            copies.invokeAll(Collections.nCopies(6, copy));
          } catch (InterruptedException e) {
            throw new IOException(e);
          }
          passage.hangUp();
        });
    assertSyncFails(Kind.OFFLINE);
    copies.shutdown();

    assertThat(statuses).hasSize(6).containsOnly(200);
    assertRecovers("r1");
  }

  @Test
  void aRecordAmendedAfterItsUploadBrokeOffArrivesWithItsAmendment() throws IOException {
    middlebox.set(Middlebox.Passage::breakOff);
    assertSyncFails(Kind.OFFLINE);
    assertThat(storedIds()).isEmpty();
    tablet.save(
        TestStations.sniff("r2", tablet.now(), "seal1", Result.CONFIRMED).toBuilder()
            .amends("r1")
            .build());

    assertRecovers("r1", "r2");
    assertThat(standingOf("r1")).isEqualTo(Corrections.Standing.SUPERSEDED);
    assertThat(standingOf("r2")).isEqualTo(Corrections.Standing.COUNTS);
  }

  @Test
  void nothingThatAnswers200InTheServersPlaceEmptiesTheOutbox() throws IOException {
    Signer impostor = Signer.of(Keys.generate());
    Receipt receipt =
        new Receipt(List.of(new Delivery("r1", State.SENT, "")), Map.of(), Cursor.START);
    List<Function<byte[], byte[]>> answers =
        List.of(
            request -> "<!doctype html>\n<title>Guest Wi-Fi</title>\n<form>".getBytes(UTF_8),
            request -> "{}".getBytes(UTF_8),
            request -> request,
            request ->
                Call.reply(
                        impostor,
                        Signed.parse(ByteString.of(request)),
                        clock.instant(),
                        receipt.toBody())
                    .bytes()
                    .toByteArray());
    for (Function<byte[], byte[]> answer : answers) {
      middlebox.set(
          passage -> passage.answer(new Transport.Reply(200, "", answer.apply(passage.body))));
      assertSyncFails(Kind.NOT_THE_SERVER);
    }

    assertRecovers("r1");
  }

  @Test
  void bodiesThatAProxyCutsShortLoseNothing() throws IOException {
    middlebox.set(
        passage ->
            passage.answer(passage.forward(Arrays.copyOf(passage.body, passage.body.length - 9))));
    assertSyncFails(Kind.OFFLINE);
    assertThat(storedIds()).isEmpty();

    middlebox.set(
        passage -> {
          Transport.Reply reply = passage.forward();
          passage.answer(reply, reply.body().length, reply.body().length / 2);
        });
    assertSyncFails(Kind.OFFLINE);

    middlebox.set(
        passage -> {
          Transport.Reply reply = passage.forward();
          int kept = reply.body().length - (passage.is(Call.PULL) ? 20 : 0);
          passage.answer(reply, kept, kept);
        });
    assertThatThrownBy(tablet::sync).hasFieldOrPropertyWithValue("kind", Kind.NOT_THE_SERVER);
    assertRecovers("r1");
  }

  @Test
  void aTabletKeepsQuietForAsLongAsItIsAskedTo() throws IOException {
    for (int status : List.of(429, 503)) {
      AtomicInteger calls = new AtomicInteger();
      middlebox.set(
          passage -> {
            calls.incrementAndGet();
            passage.answer(new Transport.Reply(status, "120", "Slow down".getBytes(UTF_8)));
          });
      assertThatThrownBy(tablet::sync)
          .hasFieldOrPropertyWithValue("retryAfter", Duration.ofSeconds(120));
      clock.advance(Duration.ofSeconds(119));
      assertSyncFails(Kind.BUSY);
      assertThat(calls).hasValue(1);
      clock.advance(Duration.ofSeconds(1));
    }

    assertRecovers("r1");
  }

  @Test
  void aFindingGoesAheadOfEarlierPassesAndALongPullResumes() throws IOException {
    assertRecovers("r1");
    IntStream.range(0, 3000).forEach(i -> tablet.sniff("pass" + i, "seal2", Result.PASS));
    tablet.sniff("urgent", "seal3", Result.FAIL);
    middlebox.set(
        passage -> {
          middlebox.set(Middlebox.Passage::hangUp);
          Middlebox.PASS.handle(passage);
        });
    assertThatThrownBy(tablet::sync).isInstanceOf(SyncException.class);
    assertThat(storedIds()).containsExactly("r1", "urgent");
    middlebox.set(Middlebox.PASS);
    tablet.sync();

    TestTablet late = site.tablet(SKID);
    Progress stop =
        (stage, done, total) -> {
          throw new IllegalStateException("Stopped.");
        };
    assertThatThrownBy(() -> late.client.sync(stop)).hasMessage("Stopped.");
    int firstPage = late.store.all().size();
    assertThat(firstPage).isBetween(1, 3001);
    assertThat(late.sync().received()).isEqualTo(3002 - firstPage);
  }

  private void assertSyncFails(Kind kind) {
    assertThatThrownBy(tablet::sync)
        .isInstanceOf(SyncException.class)
        .hasFieldOrPropertyWithValue("kind", kind);
    assertThat(tablet.stateOf("r1")).isEqualTo(State.SEALED);
  }

  private void assertRecovers(String... ids) throws IOException {
    middlebox.set(Middlebox.PASS);
    assertInStep(tablet);
    assertThat(storedIds()).containsExactly(ids);
    assertThat(ids).allMatch(id -> tablet.stateOf(id) == State.SENT);
  }
}
