package org.hyrounds.format.hugin;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hyrounds.format.netsyntax.Decimals;
import org.hyrounds.format.netsyntax.FileLimits;
import org.hyrounds.format.netsyntax.Layout;
import org.hyrounds.format.netsyntax.Spelling;
import org.hyrounds.network.Network;
import org.hyrounds.network.Node;
import org.hyrounds.support.Budget;

/** Writes Hugin's NET language. Deterministic and noisy-MAX nodes become full tables. */
public final class HuginWriter {
  private static final Pattern NODE_NAME =
      Pattern.compile(
          "(?!(?:net|node|potential|class|instance|discrete|continuous|decision|utility|function"
              + "|temporal)$)[A-Za-z_][A-Za-z0-9_]*");
  private static final Pattern STATE_NAME = Pattern.compile("[^\\p{Cc}\"\\\\]+");

  private HuginWriter() {}

  /** The names that the file will use. Each node's own name is kept as its label. */
  public static Spelling spelling(Network network) {
    return new Spelling(network, NODE_NAME, STATE_NAME);
  }

  public static String write(Network network) {
    Spelling names = spelling(network);
    Layout layout = new Layout(network, node -> true);
    StringBuilder out = new StringBuilder("net\n{\n  name = ").append(quote(network.name()));
    out.append(";\n  node_size = (" + Layout.NODE_WIDTH + " " + Layout.NODE_HEIGHT + ");\n}\n");
    for (int index = 0; index < network.nodes().size(); index++) {
      String id = network.nodes().get(index).id();
      out.append("\nnode ").append(names.id(id)).append("\n{\n  label = ").append(quote(id));
      // Hugin's y runs upwards.
      out.append(";\n  position = (").append(layout.left(index)).append(' ');
      out.append(layout.height() - layout.top(index)).append(");\n  states = (");
      out.append(
          names.states(id).stream().map(HuginWriter::quote).collect(Collectors.joining(" ")));
      out.append(");\n}\n");
    }
    for (int index = 0; index < network.nodes().size(); index++) {
      Node node = network.nodes().get(index);
      out.append("\npotential (").append(names.id(node.id()));
      out.append(
          node.parents().isEmpty() ? "" : " | " + String.join(" ", names.ids(node.parents())));
      out.append(")\n{\n  data =");
      data(network, index, out);
      out.append(";\n}\n");
    }
    return out.toString();
  }

  private static void data(Network network, int node, StringBuilder out) {
    double[] table = network.table(node, Budget.ofHeap());
    int width = network.nodes().get(node).states().size();
    int[] parents = network.parentsOf(node);
    for (int row = 0; row < table.length / width; row++) {
      out.append("\n    ");
      brackets(network, parents, row, '(', out);
      out.append(Decimals.join(" ", table, row * width, width));
      brackets(network, parents, row + 1, ')', out);
      FileLimits.checkWritten(out.length());
    }
  }

  /** One bracket for the row, and one for each parent whose states begin again at this boundary. */
  private static void brackets(
      Network network, int[] parents, int boundary, char bracket, StringBuilder out) {
    out.append(bracket);
    int rows = 1;
    for (int i = parents.length - 1; i >= 0; i--) {
      rows *= network.nodes().get(parents[i]).states().size();
      if (boundary % rows == 0) {
        out.append(bracket);
      }
    }
  }

  private static String quote(String text) {
    return '"' + text.replaceAll("[\\p{Cc}\"\\\\]", " ") + '"';
  }
}
