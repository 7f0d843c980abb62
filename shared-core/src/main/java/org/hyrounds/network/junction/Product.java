package org.hyrounds.network.junction;

import java.util.Arrays;

/**
 * The loops of one clique: c = Σ a·b, and its derivatives.
 *
 * <p>The outer loop runs over the entries of a and skips its zeros. The inner loop runs over the
 * variables that only b has, which c keeps as its last ones. Each loop's offsets are the sum of a
 * coarse and a fine table, so the tables stay small and the inner loop stays in the cache.
 */
final class Product {
  private static final int FINE_ENTRIES_MAX = 512;
  private static final int[] ORIGIN = {0};

  /** Adding a term this many nats smaller changes no bit of a double. */
  private static final double NEGLIGIBLE_LOG = -37;

  /** The variables of c, in the order of its layout. */
  final int[] scope;

  private final int[] coarseB;
  private final int[] coarseC;
  private final int[] fineB;
  private final int[] fineC;
  private final int[] innerCoarse;
  private final int[] inner;

  Product(int[] sizes, int[] a, int[] b, int[] kept) {
    scope = new int[kept.length];
    int count = 0;
    for (int variable : a) {
      if (JunctionTree.indexOf(kept, variable) >= 0) {
        scope[count++] = variable;
      }
    }
    int shared = count;
    for (int variable : b) {
      if (JunctionTree.indexOf(a, variable) < 0) {
        scope[count++] = variable;
      }
    }
    int split = split(sizes, a);
    coarseB = offsets(sizes, a, 0, split, b);
    coarseC = offsets(sizes, a, 0, split, scope);
    fineB = offsets(sizes, a, split, a.length, b);
    fineC = offsets(sizes, a, split, a.length, scope);
    int[] onlyB = Arrays.copyOfRange(scope, shared, count);
    split = split(sizes, onlyB);
    innerCoarse = offsets(sizes, onlyB, 0, split, b);
    inner = offsets(sizes, onlyB, split, onlyB.length, b);
  }

  /** Adds Σ a·b to c. */
  void multiply(double[] a, double[] b, double[] c) {
    for (int h = 0; h < innerCoarse.length; h++) {
      for (int p = 0; p < coarseB.length; p++) {
        int atB = innerCoarse[h] + coarseB[p];
        int atC = h * inner.length + coarseC[p];
        if (inner.length == 1) {
          multiplyEntries(a, p * fineB.length, b, atB, c, atC);
        } else {
          multiplyRows(a, p * fineB.length, b, atB, c, atC);
        }
      }
    }
  }

  private void multiplyEntries(double[] a, int atA, double[] b, int atB, double[] c, int atC) {
    for (int q = 0; q < fineB.length; q++) {
      c[atC + fineC[q]] += a[atA + q] * b[atB + fineB[q]];
    }
  }

  private void multiplyRows(double[] a, int atA, double[] b, int atB, double[] c, int atC) {
    int[] row = inner;
    for (int q = 0; q < fineB.length; q++) {
      double x = a[atA + q];
      if (x != 0) {
        int rowB = atB + fineB[q];
        int rowC = atC + fineC[q];
        for (int j = 0; j < row.length; j++) {
          c[rowC + j] += x * b[rowB + row[j]];
        }
      }
    }
  }

  /** Adds Σ dc·b to da and Σ dc·a to db. Where a is zero, da may be left out. */
  void differentiate(double[] a, double[] b, double[] dc, double[] da, double[] db) {
    for (int h = 0; h < innerCoarse.length; h++) {
      for (int p = 0; p < coarseB.length; p++) {
        int atB = innerCoarse[h] + coarseB[p];
        int atC = h * inner.length + coarseC[p];
        if (inner.length == 1) {
          differentiateEntries(a, da, p * fineB.length, b, db, atB, dc, atC);
        } else {
          differentiateRows(a, da, p * fineB.length, b, db, atB, dc, atC);
        }
      }
    }
  }

  private void differentiateEntries(
      double[] a, double[] da, int atA, double[] b, double[] db, int atB, double[] dc, int atC) {
    for (int q = 0; q < fineB.length; q++) {
      double slope = dc[atC + fineC[q]];
      int inB = atB + fineB[q];
      da[atA + q] = slope * b[inB];
      db[inB] += slope * a[atA + q];
    }
  }

  private void differentiateRows(
      double[] a, double[] da, int atA, double[] b, double[] db, int atB, double[] dc, int atC) {
    int[] row = inner;
    for (int q = 0; q < fineB.length; q++) {
      double x = a[atA + q];
      if (x != 0) {
        int rowB = atB + fineB[q];
        int rowC = atC + fineC[q];
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
          double slope = dc[rowC + j];
          int inB = rowB + row[j];
          sum += slope * b[inB];
          db[inB] += slope * x;
        }
        da[atA + q] += sum;
      }
    }
  }

  /** Takes the places of three entries, one in each table, that belong to one clique entry. */
  @FunctionalInterface
  interface Term {
    void accept(int inA, int inB, int inC);
  }

  /** The same loops for tables of logarithms, where a's zeros are negative infinity. */
  void forEachTerm(double[] logA, Term term) {
    for (int inA = 0; inA < logA.length; inA++) {
      if (logA[inA] == Double.NEGATIVE_INFINITY) {
        continue;
      }
      int p = inA / fineB.length;
      int q = inA % fineB.length;
      int inC = coarseC[p] + fineC[q];
      for (int coarse : innerCoarse) {
        for (int fine : inner) {
          term.accept(inA, coarseB[p] + fineB[q] + coarse + fine, inC++);
        }
      }
    }
  }

  /** ln(e^x + e^y). */
  static double addLogs(double x, double y) {
    double high = Math.max(x, y);
    double gap = Math.min(x, y) - high;
    return gap > NEGLIGIBLE_LOG ? high + StrictMath.log1p(StrictMath.exp(gap)) : high;
  }

  /** Where the fine variables begin: at the last one, and earlier while their table is small. */
  private static int split(int[] sizes, int[] variables) {
    int split = variables.length;
    long entries = 1;
    while (split > 0
        && (entries == 1 || entries * sizes[variables[split - 1]] <= FINE_ENTRIES_MAX)) {
      entries *= sizes[variables[--split]];
    }
    return split;
  }

  /** For each joint state of {@code variables[from..to)}, its offset in a table over target. */
  static int[] offsets(int[] sizes, int[] variables, int from, int to, int[] target) {
    if (from == to) {
      return ORIGIN;
    }
    int entries = 1;
    for (int i = from; i < to; i++) {
      entries *= sizes[variables[i]];
    }
    int[] offsets = new int[entries];
    int filled = 1;
    for (int i = to - 1; i >= from; i--) {
      int stride = JunctionTree.stride(sizes, target, variables[i]);
      int end = filled * sizes[variables[i]];
      for (int at = filled; at < end; at++) {
        offsets[at] = offsets[at - filled] + stride;
      }
      filled = end;
    }
    return offsets;
  }
}
