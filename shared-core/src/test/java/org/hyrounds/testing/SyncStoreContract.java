package org.hyrounds.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyrounds.record.Detail;
import org.hyrounds.record.Result;
import org.hyrounds.record.StationRecord;
import org.hyrounds.sync.Changes;
import org.hyrounds.sync.Draft;
import org.hyrounds.sync.StoredPacket;
import org.hyrounds.sync.SyncStore;
import org.hyrounds.sync.wire.Delivery;
import org.hyrounds.sync.wire.Delivery.State;
import org.hyrounds.sync.wire.Stamp;
import org.hyrounds.sync.wire.SyncLimits;

/** What every {@link SyncStore} must do. It names no test framework, so any can run it. */
public final class SyncStoreContract {
  private static final Instant NOON = Instant.parse("2026-03-01T12:00:00.123Z");

  private SyncStoreContract() {}

  /** Runs every check, each on a new and empty store. */
  public static void verify(Supplier<? extends SyncStore> emptyStore) {
    savedRecordsWaitInOrderAndOnlyOnce(emptyStore.get());
    outboxEntriesChangeStateAndOutliveTheirRecords(emptyStore.get());
    packetsAreListedByPriorityThenAge(emptyStore.get());
    positionsAreTakenAndForgotten(emptyStore.get());
    aFullPacketOfRecordsIsFoundInOneCall(emptyStore.get());
  }

  private static void savedRecordsWaitInOrderAndOnlyOnce(SyncStore store) {
    assertThat(store.state()).isEmpty();
    store.save(draft("b"));
    store.save(draft("a"));
    store.save(draft("b"));

    assertThat(store.waiting()).containsExactly(draft("b"), draft("a"));
    assertThat(store.records(List.of("a", "absent"))).containsExactly(record("a"));
    assertThat(store.delivery("a")).isEqualTo(new Delivery("a", State.WAITING, ""));
    assertThat(store.delivery("absent")).isNull();
  }

  private static void outboxEntriesChangeStateAndOutliveTheirRecords(SyncStore store) {
    List.of("a", "b", "c").forEach(id -> store.save(draft(id)));
    StationRecord rival = record("b").toBuilder().result(Result.PASS).build();
    Changes changes = new Changes();
    changes.state = "notes";
    changes.removed.add("b");
    changes.added.addAll(List.of(rival, record("other")));
    changes.deliveries.add(new Delivery("a", State.SEALED, ""));
    changes.deliveries.add(new Delivery("b", State.REFUSED, "Why."));
    changes.deliveries.add(new Delivery("other", State.HELD, "Not made here."));
    store.commit(changes);
    store.save(draft("a"));

    assertThat(store.state()).isEqualTo("notes");
    assertThat(store.waiting()).containsExactly(draft("c"));
    assertThat(store.delivery("b")).isEqualTo(new Delivery("b", State.REFUSED, "Why."));
    assertThat(store.delivery("other")).isNull();
    assertThat(store.records(List.of("b", "other")))
        .containsExactlyInAnyOrder(rival, record("other"));
  }

  private static void packetsAreListedByPriorityThenAge(SyncStore store) {
    commit(store, packet("z", 2, 0), packet("y", 1, 0), packet("x", 2, 0));
    commit(store, packet("w", 0, 4), packet("z", 0, 0));

    assertThat(store.packetIds(false)).containsExactly("w", "y", "z", "x");
    assertThat(store.packetIds(true)).containsExactly("y", "z", "x");
    assertThat(store.packet("x")).isEqualTo(packet("x", 2, 0).bytes());
  }

  private static void positionsAreTakenAndForgotten(SyncStore store) {
    commit(store, packet("a", 2, 0), packet("b", 2, 2), packet("c", 2, 3));
    commit(store, packet("a", 2, 1), packet("b", 2, 0));
    assertThat(store.packetIds(true)).isEmpty();

    Changes changes = new Changes();
    changes.forgetPositionsAfter = 1;
    store.commit(changes);
    assertThat(store.packetIds(true)).containsExactly("b", "c");
  }

  private static void aFullPacketOfRecordsIsFoundInOneCall(SyncStore store) {
    List<String> ids =
        IntStream.range(0, SyncLimits.PACKET_RECORDS_MAX)
            .mapToObj(i -> "r" + i)
            .collect(Collectors.toList());
    Changes changes = new Changes();
    ids.forEach(id -> changes.added.add(record(id)));
    store.commit(changes);

    assertThat(store.records(ids)).containsExactlyInAnyOrderElementsOf(changes.added);
  }

  private static void commit(SyncStore store, StoredPacket... packets) {
    Changes changes = new Changes();
    changes.packets.addAll(List.of(packets));
    store.commit(changes);
  }

  private static StoredPacket packet(String id, int priority, long position) {
    return new StoredPacket(id, priority, position, new byte[] {0, -1, (byte) id.charAt(0)});
  }

  private static Draft draft(String id) {
    return new Draft(record(id), new Stamp(NOON.plusSeconds(1), 5_000_000_000L, 7));
  }

  private static StationRecord record(String id) {
    return StationRecord.of(id, NOON, "seal-1", "sniff")
        .result(Result.FAIL)
        .value(0.1 + 0.2)
        .recorded(NOON)
        .with(Detail.NOTE, "Hörbar, 'at' the \"gland\"\nsecond line")
        .build();
  }
}
