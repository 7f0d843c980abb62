package org.hyrounds.sync;

import org.hyrounds.testing.MemoryStore;
import org.hyrounds.testing.SyncStoreContract;
import org.junit.jupiter.api.Test;

class MemoryStoreTest {
  @Test
  void keepsTheContractThatRoomIsHeldTo() {
    SyncStoreContract.verify(MemoryStore::new);
  }
}
