package org.hyrounds.dynamic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.hyrounds.network.Evidence;
import org.hyrounds.network.Finding;
import org.hyrounds.network.Node;
import org.hyrounds.support.InputException;

/**
 * A run of slices, counted from 0, and what was observed in them. Slices after the last observation
 * are predicted. Immutable.
 */
public record Sequence(int slices, List<Observation> observations) {

  /** A finding in one slice. On a static node, the slice says from when filtering knows of it. */
  public record Observation(int slice, Finding finding) {

    Finding unroll(DynamicNetwork network) {
      Node node = network.first.node(finding.node());
      Node copy = node.renamed(network.unrolledId(node.id(), slice), node.states(), List.of());
      return Finding.likelihood(copy, finding.likelihood()).at(finding.place());
    }
  }

  public Sequence {
    DynamicNetwork.checkSlices(slices);
    List<Observation> sorted = new ArrayList<>(observations);
    for (Observation each : sorted) {
      if (each.slice < 0 || each.slice >= slices) {
        throw new InputException(
            each.finding.place(),
            "There is no slice " + each.slice + ": they run from 0 to " + (slices - 1) + ".",
            "Correct the slice, or ask for more slices.");
      }
    }
    sorted.sort(Comparator.comparingInt(Observation::slice));
    observations = List.copyOf(sorted);
  }

  /** The last slice with an observation, or -1. */
  int lastObserved() {
    return observations.isEmpty() ? -1 : observations.get(observations.size() - 1).slice;
  }

  /** The observations of one slice. */
  List<Observation> in(int slice) {
    return observations.subList(firstFrom(slice), firstFrom(slice + 1));
  }

  private int firstFrom(int slice) {
    int low = 0;
    int high = observations.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (observations.get(middle).slice < slice) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** All the findings, for a network without temporal nodes. */
  public Evidence evidence() {
    return new Evidence(
        observations.stream().map(Observation::finding).collect(Collectors.toList()));
  }

  /** The same findings, on the nodes of the {@link DynamicNetwork#unroll unrolled} network. */
  public Evidence unroll(DynamicNetwork network) {
    return new Evidence(
        observations.stream().map(each -> each.unroll(network)).collect(Collectors.toList()));
  }
}
