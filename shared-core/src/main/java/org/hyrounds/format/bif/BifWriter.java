package org.hyrounds.format.bif;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hyrounds.format.netsyntax.Decimals;
import org.hyrounds.format.netsyntax.FileLimits;
import org.hyrounds.format.netsyntax.Spelling;
import org.hyrounds.network.Network;
import org.hyrounds.network.Node;
import org.hyrounds.network.Rows;
import org.hyrounds.support.Budget;

/** Writes BIF in bnlearn's manner. Deterministic and noisy-MAX nodes become full tables. */
public final class BifWriter {
  private static final Pattern NODE_NAME =
      Pattern.compile(
          "(?!(?:network|variable|probability|property|type|discrete|table|default)$)[A-Za-z_][A-Za-z0-9_.-]*");
  private static final Pattern STATE_NAME = Pattern.compile("(?!.*//)[A-Za-z0-9_.<>=+/-]+");

  private BifWriter() {}

  /** The names that the file will use. */
  public static Spelling spelling(Network network) {
    return new Spelling(network, NODE_NAME, STATE_NAME);
  }

  public static String write(Network network) {
    Spelling names = spelling(network);
    StringBuilder out = new StringBuilder("network ");
    out.append(Spelling.respell(network.name(), NODE_NAME)).append(" {\n}\n");
    for (Node node : network.nodes()) {
      out.append("variable ").append(names.id(node.id()));
      out.append(" {\n  type discrete [ ").append(node.states().size()).append(" ] { ");
      out.append(String.join(", ", names.states(node.id()))).append(" };\n}\n");
    }
    for (int index = 0; index < network.nodes().size(); index++) {
      Node node = network.nodes().get(index);
      List<Node> parents = new ArrayList<>();
      for (String parent : node.parents()) {
        parents.add(Node.table(parent, names.states(parent), List.of()));
      }
      out.append("probability ( ").append(names.id(node.id()));
      out.append(parents.isEmpty() ? "" : " | " + String.join(", ", names.ids(node.parents())));
      out.append(" ) {\n");
      double[] table = network.table(index, Budget.ofHeap());
      int width = node.states().size();
      for (int row = 0; row < table.length / width; row++) {
        String states = String.join(", ", Rows.parentStates(parents, row));
        out.append(parents.isEmpty() ? "  table " : "  (" + states + ") ");
        out.append(Decimals.join(", ", table, row * width, width)).append(";\n");
        FileLimits.checkWritten(out.length());
      }
      out.append("}\n");
    }
    return out.toString();
  }
}
