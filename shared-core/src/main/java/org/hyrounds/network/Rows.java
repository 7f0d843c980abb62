package org.hyrounds.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hyrounds.support.InputException;
import org.hyrounds.support.Names;

/** Checks a node's numbers against its parents, and makes each distribution sum to 1. */
public final class Rows {
  /** Admits thirds written as 0.333, and nothing that looks like a slip of the hand. */
  private static final double SUM_TOLERANCE = 1.000001e-3;

  private Rows() {}

  /**
   * Divides one distribution by its sum, in place.
   *
   * @param what names the distribution, should it be wrong
   */
  public static void normalise(double[] values, int from, int count, Supplier<String> what) {
    double sum = 0;
    for (int i = from; i < from + count; i++) {
      if (!(values[i] >= 0 && values[i] <= 1 + SUM_TOLERANCE)) {
        throw new InputException(
            what.get() + ": " + values[i] + " is not a probability.", "Use numbers from 0 to 1.");
      }
      // Adding zero turns a negative zero into the plain one.
      values[i] += 0.0;
      sum += values[i];
    }
    if (Math.abs(sum - 1) > SUM_TOLERANCE) {
      String shown =
          new BigDecimal(sum).round(new MathContext(6)).stripTrailingZeros().toPlainString();
      throw new InputException(
          what.get() + ": the probabilities sum to " + shown + ", not 1.",
          "Adjust them so that they sum to 1.");
    }
    // A row that is 1 but for rounding stays as it is, so that writing and reading changes no bit.
    if (Math.abs(sum - 1) > count * Math.ulp(1.0)) {
      for (int i = from; i < from + count; i++) {
        values[i] /= sum;
      }
    }
  }

  /** The node with its distributions normalised. */
  static Node checked(Node node, List<Node> parents) {
    int width = node.states().size();
    double rows = 1;
    for (Node parent : parents) {
      int states = parent.states().size();
      rows = node.kind() == Node.Kind.NOISY_MAX ? rows + states : rows * states;
    }
    boolean deterministic = node.kind() == Node.Kind.DETERMINISTIC;
    double needed = deterministic ? rows : rows * width;
    if (needed != node.parameters.length) {
      throw new InputException(
          node
              + " has "
              + node.parameters.length
              + (deterministic ? " resulting states" : " probabilities")
              + ", but its states and parents call for "
              + (needed < 1e15 ? Long.toString((long) needed) : "more than 10^15")
              + ".",
          "Complete the table, or correct the states or parents.");
    }
    if (deterministic) {
      for (double result : node.parameters) {
        if (result < 0 || result >= width) {
          throw new InputException(
              node + " has no state number " + (int) result + ".", "Count its states from 0.");
        }
      }
      return node;
    }
    double[] values = node.parameters();
    for (int row = 0; row < rows; row++) {
      int number = row;
      normalise(values, row * width, width, () -> describe(node, parents, number));
    }
    return new Node(node.id(), node.states(), node.parents(), node.kind(), values);
  }

  private static String describe(Node node, List<Node> parents, int row) {
    if (node.kind() == Node.Kind.NOISY_MAX) {
      int state = row;
      for (Node parent : parents) {
        if (state < parent.states().size()) {
          return node
              + ", effect of "
              + Names.quote(parent.id() + "=" + parent.states().get(state));
        }
        state -= parent.states().size();
      }
      return node + ", leak";
    }
    return describeRow(node, parents, row);
  }

  /** A row of a full table, as messages name it. */
  public static String describeRow(Node node, List<Node> parents, int row) {
    return parents.isEmpty()
        ? node.toString()
        : node + ", row (" + String.join(", ", parentStates(parents, row)) + ")";
  }

  /** The state of each parent in a row. */
  public static List<String> parentStates(List<Node> parents, int row) {
    List<String> states = new ArrayList<>();
    int rest = row;
    for (int i = parents.size() - 1; i >= 0; i--) {
      List<String> ofParent = parents.get(i).states();
      states.add(0, ofParent.get(rest % ofParent.size()));
      rest /= ofParent.size();
    }
    return states;
  }
}
