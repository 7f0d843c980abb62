package org.hyrounds.faulttree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.hyrounds.support.Budget;
import org.hyrounds.support.BudgetExceededException;
import org.junit.jupiter.api.Test;

class BddTest {
  @Test
  void agreesWithTruthTablesAndGivesEqualFunctionsOneHandle() {
    Bdd bdd = new Bdd(Budget.ofHeap());
    Random random = new Random(1);
    int[] fs = new int[5000];
    long[] tables = new long[fs.length];
    for (int v = 0; v < 6; v++) {
      fs[v] = bdd.variable(v);
      for (int row = 0; row < 64; row++) {
        tables[v] |= (long) ((row >> v) & 1) << row;
      }
    }
    for (int i = 6; i < fs.length; i++) {
      int a = random.nextInt(i);
      int b = random.nextInt(i);
      int c = random.nextInt(6);
      long x = tables[a];
      long y = tables[b];
      long z = tables[c];
      int[] made = {
        bdd.and(fs[a], fs[b]),
        bdd.or(fs[a], bdd.not(fs[b])),
        bdd.xor(fs[a], fs[b]),
        bdd.ite(fs[c], fs[a], fs[b]),
        bdd.atLeast(2, new int[] {fs[a], fs[b], fs[c]})
      };
      long[] expected = {x & y, x | ~y, x ^ y, (z & x) | (~z & y), (x & y) | (z & (x | y))};
      fs[i] = made[i % 5];
      tables[i] = expected[i % 5];
      if (i % 1000 == 0) {
        bdd.collect(fs);
      }
    }
    Map<Long, Integer> handles = new HashMap<>();
    for (int i = 0; i < fs.length; i++) {
      assertThat(truthTable(bdd, fs[i])).isEqualTo(tables[i]);
      assertThat(handles.putIfAbsent(tables[i], fs[i])).isIn(null, fs[i]);
    }
  }

  @Test
  void worksThroughAHundredThousandLevels() {
    Bdd bdd = new Bdd(Budget.ofHeap());
    int[] chains = {Bdd.FALSE, Bdd.FALSE};
    int all = Bdd.FALSE;
    for (int level = 100_000; level >= 0; level--) {
      chains[level % 2] = bdd.or(bdd.variable(level), chains[level % 2]);
      all = bdd.or(bdd.variable(level), all);
    }
    assertThat(bdd.or(chains[0], chains[1])).isEqualTo(all);
  }

  @Test
  void stopsAtItsBudgetAndWhenCancelled() {
    assertThatThrownBy(() -> explode(Budget.ofBytes(1 << 20)))
        .isInstanceOf(BudgetExceededException.class);
    assertThatThrownBy(() -> explode(new Budget(1 << 30, () -> true)))
        .isInstanceOf(CancellationException.class);
  }

  private static void explode(Budget budget) {
    Bdd bdd = new Bdd(budget);
    int f = Bdd.FALSE;
    for (int i = 0; i < 40; i++) {
      f = bdd.or(f, bdd.and(bdd.variable(i), bdd.variable(40 + i)));
    }
  }

  private static long truthTable(Bdd bdd, int f) {
    long table = 0;
    for (int row = 0; row < 64; row++) {
      int at = f;
      while (at > Bdd.TRUE) {
        at = ((row >> bdd.level(at)) & 1) == 1 ? bdd.high(at) : bdd.low(at);
      }
      table |= (long) at << row;
    }
    return table;
  }
}
