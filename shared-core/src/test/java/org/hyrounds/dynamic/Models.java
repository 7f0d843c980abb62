package org.hyrounds.dynamic;

import static org.hyrounds.dynamic.DynamicNetwork.previous;

import java.util.ArrayList;
import java.util.List;
import org.hyrounds.dynamic.Sequence.Observation;
import org.hyrounds.network.Finding;
import org.hyrounds.network.Node;

/** Small models of equipment for the tests of dynamic networks. */
final class Models {
  static final List<String> STATES = List.of("failed", "ok");

  private Models() {}

  /** A valve that starts well and stays failed once failed, with an alarm that sometimes errs. */
  static DynamicNetwork valve(double failsPerSlice) {
    return DynamicNetwork.builder("valve", 5)
        .temporal(Node.table("valve", STATES, List.of(), 0, 1))
        .transition(
            Node.table(
                "valve",
                STATES,
                List.of(previous("valve")),
                1,
                0,
                failsPerSlice,
                1 - failsPerSlice))
        .temporal(
            Node.table("alarm", List.of("rings", "quiet"), List.of("valve"), 0.9, 0.1, 0.05, 0.95))
        .build();
  }

  /** Repairable parts, each failing with 0.02 and mended with 0.2 a slice, under one OR gate. */
  static DynamicNetwork parts(int count) {
    DynamicNetwork.Builder builder = DynamicNetwork.builder("parts", 10);
    List<String> parts = new ArrayList<>();
    double[][][] effects = new double[count][][];
    for (int i = 0; i < count; i++) {
      String id = "part" + i;
      builder.temporal(Node.table(id, STATES, List.of(), 0.01, 0.99));
      builder.transition(Node.table(id, STATES, List.of(previous(id)), 0.8, 0.2, 0.02, 0.98));
      parts.add(id);
      effects[i] = new double[][] {{1, 0}, {0, 1}};
    }
    return builder
        .temporal(Node.noisyMax("any", STATES, parts, effects, new double[] {0, 1}))
        .build();
  }

  static Observation seen(DynamicNetwork network, String node, int slice, String state) {
    return new Observation(slice, Finding.state(network.firstSlice().node(node), state));
  }

  /** Quiet, quiet, alarm, alarm in slices 1 to 4. */
  static List<Observation> alarms(DynamicNetwork valve) {
    return List.of(
        seen(valve, "alarm", 1, "quiet"),
        seen(valve, "alarm", 2, "quiet"),
        seen(valve, "alarm", 3, "rings"),
        seen(valve, "alarm", 4, "rings"));
  }
}
