package org.hyrounds.network.junction;

import java.util.Arrays;
import org.hyrounds.support.Budget;

/**
 * Runs a {@link JunctionTree} on numbers, as often as wanted. Not safe for several threads.
 *
 * <p>{@link #collect} gives ln Z, where Z is the sum of the product of all given tables. {@link
 * #distribute} then gives each table the derivative of ln Z by its entries, which is the message
 * from the rest of the tree. An entry times its derivative is its posterior probability (Darwiche
 * 2003), so nothing is ever divided by a message and zeros need no special care.
 */
public abstract class Propagation {
  private static final double[] UNALLOCATED = {};

  final JunctionTree tree;
  final Budget budget;

  /** Each table's variables in the order of its layout, which a message gets when first made. */
  final int[][] scopes;

  final double[][] values;
  final double[][] slopes;
  final int[] outer;
  final int[] inner;
  private final Product[] products;
  private final int[] smallestTable;

  Propagation(JunctionTree tree, Budget budget) {
    budget.require(tree.bytes(), "the network's junction tree");
    this.tree = tree;
    this.budget = budget;
    scopes = tree.scopes.clone();
    values = new double[scopes.length][];
    slopes = new double[scopes.length][];
    Arrays.fill(values, UNALLOCATED);
    Arrays.fill(slopes, UNALLOCATED);
    outer = tree.left.clone();
    inner = tree.right.clone();
    products = new Product[scopes.length];
    smallestTable = new int[tree.sizes.length];
    double[] least = new double[tree.sizes.length];
    for (int table = 0; table < scopes.length; table++) {
      double entries = JunctionTree.entries(tree.sizes, scopes[table]);
      for (int variable : scopes[table]) {
        if (least[variable] == 0 || entries < least[variable]) {
          least[variable] = entries;
          smallestTable[variable] = table;
        }
      }
    }
  }

  /** Gives a table its weights. The array is only read, and must not change while in use. */
  public abstract void set(int table, double[] weights);

  /** Gives a table the weights whose natural logarithms these are, none above zero. */
  public abstract void setLogarithms(int table, double[] logarithms);

  /** Gives a table what {@link #message} returned. */
  public abstract void setMessage(int table, double[] message);

  /** Returns ln Z, which is negative infinity if the tables contradict each other. */
  public abstract double collect();

  /** Sends the messages back. Call it only after {@link #collect} has returned a finite value. */
  public abstract void distribute();

  /**
   * What all other tables say about this one's last variables, given its first ones, in this
   * propagation's own kind of number. Each row is scaled so that, times the table's row, it sums to
   * 1. Where the table itself is zero, so is the message.
   *
   * @param rowLength the number of joint states of the last variables
   */
  public abstract double[] message(int table, int rowLength);

  /**
   * Whether tiny entries must be kept from underflowing, as they are at first. They may sink
   * unharmed once no evidence is left to come.
   */
  public void guardRange(boolean guard) {}

  /** The posterior probability of each entry of a table. */
  public abstract double[] posterior(int table);

  /** The summed posterior probability of {@code count} entries of a table. */
  abstract double mass(int table, int from, int count);

  /** Writes a variable's posterior to {@code into}, from index {@code at}. */
  public final void marginal(int variable, double[] into, int at) {
    int states = tree.sizes[variable];
    if (states == 1) {
      into[at] = 1;
      return;
    }
    int table = smallestTable[variable];
    int stride = JunctionTree.stride(tree.sizes, scopes[table], variable);
    double total = 0;
    for (int state = 0; state < states; state++) {
      double sum = 0;
      for (int from = state * stride; from < values[table].length; from += states * stride) {
        sum += mass(table, from, stride);
      }
      into[at + state] = sum;
      total += sum;
    }
    for (int state = 0; state < states; state++) {
      into[at + state] /= total;
    }
  }

  /** The loops of a message. They are laid out on first use, when the zeros can be counted. */
  final Product product(int message) {
    if (products[message] == null) {
      int a = outer[message];
      int b = inner[message];
      if (b != tree.unit && loopCost(b, a) < loopCost(a, b)) {
        outer[message] = b;
        inner[message] = a;
      }
      products[message] =
          new Product(tree.sizes, scopes[outer[message]], scopes[inner[message]], scopes[message]);
      scopes[message] = products[message].scope;
    }
    return products[message];
  }

  /** How many of a table's entries are not zero, or its size if that is not known. */
  int nonzeros(int table) {
    return values[table].length;
  }

  private double loopCost(int a, int b) {
    double row = 1;
    for (int variable : scopes[b]) {
      if (JunctionTree.indexOf(scopes[a], variable) < 0) {
        row *= tree.sizes[variable];
      }
    }
    // Starting an inner loop costs about as much as six of its turns.
    return row == 1 ? 1.5 * values[a].length : values[a].length + nonzeros(a) * (6 + row);
  }

  /** The table's array in {@code arrays}, allocated on first use, with every entry set. */
  final double[] filled(double[][] arrays, int table, double value) {
    if (arrays[table].length == 0) {
      arrays[table] = new double[(int) JunctionTree.entries(tree.sizes, scopes[table])];
      if (value == 0) {
        return arrays[table];
      }
    }
    Arrays.fill(arrays[table], value);
    return arrays[table];
  }
}
