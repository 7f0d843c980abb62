package org.hyrounds.sync;

import java.util.List;
import org.hyrounds.record.StationRecord;
import org.hyrounds.sync.wire.Delivery;
import org.jspecify.annotations.Nullable;

/**
 * A tablet's database for one station. Every call is one transaction, and is on disk when it
 * returns. {@code SyncStoreContract} tests an implementation.
 */
public interface SyncStore {
  /** Adds a record, and its outbox entry as waiting. Saving an ID again changes nothing. */
  void save(Draft draft);

  /** All outbox entries in the state {@link Delivery.State#WAITING}, in the order saved. */
  List<Draft> waiting();

  /** The outbox entry of a record; null if it was not made here. */
  @Nullable Delivery delivery(String recordId);

  /** Those of these records, at most 500, that the store holds. */
  List<StationRecord> records(List<String> ids);

  /** IDs of packets by priority, then in the order added: all, or only those with position 0. */
  List<String> packetIds(boolean onlyUnconfirmed);

  /** The bytes of a packet that the store holds. */
  byte[] packet(String id);

  /** The client's own notes, as last committed; empty before enrolment. */
  String state();

  void commit(Changes changes);
}
