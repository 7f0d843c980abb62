package org.hyrounds.server.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.security.Security;
import java.util.Map;
import java.util.TreeMap;
import org.hyrounds.server.store.Database;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Choose seeds with -Dsimulation.first=N and -Dsimulation.seeds=COUNT. */
class SimulationTest {
  private static final long FIRST = Long.getLong("simulation.first", 1);
  private static final long SEEDS = Long.getLong("simulation.seeds", 200);

  @BeforeAll
  static void useCheapSignatures() {
    Security.insertProviderAt(new CheapSignatures(), 1);
  }

  @AfterAll
  static void restoreProviders() {
    Security.removeProvider(CheapSignatures.NAME);
  }

  @Test
  void afterAnyFaultsAllCopiesHoldTheSameRecordsAndPosteriors(@TempDir Path folder)
      throws IOException {
    Map<String, Integer> events = new TreeMap<>();
    try (SimulatedServer centre = new SimulatedServer("centre", folder);
        SimulatedServer box = new SimulatedServer("box", folder);
        Database empty = Database.at(folder.resolve("empty.db"))) {
      for (long seed = FIRST; seed < FIRST + SEEDS; seed++) {
        try {
          new Run(seed, centre, box, empty, folder.resolve("seed" + seed), events).play();
        } catch (AssertionError | IOException | RuntimeException e) {
          throw new AssertionError(
              "Seed "
                  + seed
                  + " failed. Replay it with -Dsimulation.first="
                  + seed
                  + " -Dsimulation.seeds=1",
              e);
        }
        if (seed % 1000 == 0) {
          System.out.println("Seeds up to " + seed + " agreed.");
        }
      }
    }
    System.out.println(SEEDS + " seeds agreed, after " + events);
    if (SEEDS >= 50) {
      assertThat(events)
          .containsKeys(
              "broken syncs", "bundles", "refills", "restarts", "restores", "revocations");
    }
  }
}
