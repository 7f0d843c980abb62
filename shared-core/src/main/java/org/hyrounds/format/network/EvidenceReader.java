package org.hyrounds.format.network;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.dynamic.DynamicNetwork;
import org.hyrounds.dynamic.Sequence;
import org.hyrounds.dynamic.Sequence.Observation;
import org.hyrounds.format.table.Column;
import org.hyrounds.format.table.Row;
import org.hyrounds.format.table.Table;
import org.hyrounds.network.Finding;
import org.hyrounds.network.Node;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;

/**
 * Reads findings from a table with the columns {@code node} and {@code state}, and optionally
 * {@code slice} and {@code likelihood}. A row without a likelihood is hard evidence. Rows with one
 * make a finding together, and must cover every state of their node.
 */
public final class EvidenceReader {
  private static final Column NODE = Column.text("node", "variable").required();
  private static final Column STATE = Column.text("state", "value", "outcome").required();
  private static final Column SLICE = Column.text("slice", "time slice", "step");
  private static final Column LIKELIHOOD = Column.number("likelihood", "weight");
  private static final Column PROBABILITY = Column.text("probability");

  private final DynamicNetwork network;
  private final TypedNames names;
  private final Table table;
  private final List<Pending> findings = new ArrayList<>();

  /** For each node and slice, the likelihood finding whose rows are still coming. */
  private final Map<List<Object>, Pending> open = new HashMap<>();

  /** A finding whose weights are NaN until their rows have been read. */
  private record Pending(Node node, int slice, double[] weights, String place) {}

  private EvidenceReader(String source, InputStream in, DynamicNetwork network) {
    this.network = network;
    names = new TypedNames(network.firstSlice());
    table = Table.ofCsv(source, in, List.of(NODE, STATE, SLICE, LIKELIHOOD, PROBABILITY));
  }

  /** The findings in a run of so many slices; one, for an ordinary network. */
  public static Sequence read(String source, InputStream in, DynamicNetwork network, int slices) {
    EvidenceReader reader = new EvidenceReader(source, in, network);
    reader.table.forEachRow(reader::row);
    List<Observation> observations = new ArrayList<>();
    for (Pending pending : reader.findings) {
      try {
        observations.add(new Observation(pending.slice, finding(pending)));
      } catch (InputException e) {
        throw e.at(pending.place);
      }
    }
    return new Sequence(slices, observations);
  }

  private void row(Row row) {
    if (!row.text(PROBABILITY).isEmpty()) {
      throw new InputException(
          "Evidence cannot set a probability.",
          "Head the column \"likelihood\" if it holds P(observation | state), or remove it.");
    }
    Node node = names.node(row.text(NODE));
    int state = node.stateIndex(TypedNames.state(node, row.text(STATE)));
    int slice = slice(row, node);
    Pending fresh =
        new Pending(node, slice, new double[node.states().size()], table.place(row.line()));
    if (row.text(LIKELIHOOD).isEmpty()) {
      fresh.weights[state] = 1;
      findings.add(fresh);
      return;
    }
    List<Object> key = List.of(node.id(), slice);
    Pending pending = open.get(key);
    if (pending == null || !Double.isNaN(pending.weights[state])) {
      pending = fresh;
      Arrays.fill(pending.weights, Double.NaN);
      open.put(key, pending);
      findings.add(pending);
    }
    pending.weights[state] = row.number(LIKELIHOOD);
  }

  private int slice(Row row, Node node) {
    if (row.text(SLICE).isEmpty()) {
      if (network.isTemporal(node.id())) {
        throw new InputException(
            node + " is temporal, but the row names no slice.",
            "Give the slice, counted from 0, in a column headed \"slice\".");
      }
      return 0;
    }
    int slice = TypedNames.slice(row.text(SLICE));
    if (slice > 0 && !network.hasTemporalNodes()) {
      throw new InputException(
          "The row names a slice, but the network is not dynamic.", "Remove the slice.");
    }
    return slice;
  }

  private static Finding finding(Pending pending) {
    for (int state = 0; state < pending.weights.length; state++) {
      if (Double.isNaN(pending.weights[state])) {
        String name = Names.quote(pending.node.states().get(state));
        throw new InputException(
            pending.node + " has no likelihood for the state " + name + ".",
            "Add a row for each of its states; 0 rules a state out.");
      }
    }
    return Finding.likelihood(pending.node, pending.weights).at(pending.place);
  }
}
