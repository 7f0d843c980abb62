package org.hyrounds.faulttree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.hyrounds.faulttree.CutSets.CutSet;
import org.hyrounds.support.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Lists cut sets by falling probability. Each node knows the cost, -ln p, of its best completion,
 * so following the cheaper edges gives the best set, and each edge not taken starts a candidate.
 */
final class CutSetSearch {
  /** Stands for an event that cannot occur; above the cost of any product that a double holds. */
  private static final double IMPOSSIBLE = 1e4;

  /** A cut set in the list, and a candidate with its trail. */
  private static final int BYTES_PER_SET = 256;

  private static final int BYTES_PER_MEMBER = 64;

  /** Handles still to be completed, each in the diagram of a module. */
  private record Pending(int module, int handle, @Nullable Pending rest) {}

  private record Chosen(int event, @Nullable Chosen rest) {}

  private record Candidate(
      double cost, long serial, @Nullable Pending pending, @Nullable Chosen chosen) {}

  private final CutSets sets;
  private final double[] probabilities;
  private final Diagram[] families;
  private final double[][] costBelow;
  private final double[] costOf;
  private final TreeSet<Candidate> candidates =
      new TreeSet<>(Comparator.comparingDouble(Candidate::cost).thenComparing(Candidate::serial));
  private long serial;

  CutSetSearch(CutSets sets, double[] probabilities) {
    this.sets = sets;
    this.probabilities = probabilities;
    families = new Diagram[sets.tree.circuitSize];
    costBelow = new double[families.length][];
    costOf = new double[families.length];
    for (int event = 0; event < probabilities.length; event++) {
      costOf[event + 1] = Math.min(IMPOSSIBLE, -StrictMath.log(probabilities[event]));
    }
    for (Diagram family : sets.modules) {
      double[] below = new double[2 * family.size()];
      below[MinimalSets.NONE] = Double.POSITIVE_INFINITY;
      for (int node = 1; node < family.size(); node++) {
        double with = costOf[family.source(node)] + below[family.high[node]];
        below[2 * node] = Math.min(below[family.low[node]], with);
      }
      families[family.module] = family;
      costBelow[family.module] = below;
      costOf[family.module] = below[family.root];
    }
  }

  List<CutSet> best(int limit, Budget budget) {
    int top = sets.tree.top >> 1;
    if (sets.isEmptySet()) {
      candidates.add(new Candidate(0, 0, null, null));
    } else if (top > 0) {
      candidates.add(taking(top, 0, null, null));
    }
    List<CutSet> found = new ArrayList<>();
    double bytes = 0;
    while (found.size() < limit && !candidates.isEmpty()) {
      Candidate next = candidates.first();
      candidates.remove(next);
      CutSet set = complete(next, limit - found.size() - 1);
      found.add(set);
      bytes += BYTES_PER_SET + (double) BYTES_PER_MEMBER * set.events().size();
      budget.require(bytes, "the list of cut sets");
      budget.checkCancelled();
    }
    found.sort(Comparator.comparingDouble(CutSet::probability).reversed());
    return found;
  }

  private CutSet complete(Candidate start, int wanted) {
    Candidate current = start;
    for (Pending at = start.pending(); at != null; at = current.pending()) {
      if (at.handle() == MinimalSets.EMPTY_SET) {
        current = new Candidate(current.cost(), 0, at.rest(), current.chosen());
        continue;
      }
      Diagram family = families[at.module()];
      double[] below = costBelow[at.module()];
      int node = at.handle() >> 1;
      double lowExtra = below[family.low[node]] - below[at.handle()];
      double highExtra =
          costOf[family.source(node)] + below[family.high[node]] - below[at.handle()];
      Pending low = new Pending(at.module(), family.low[node], at.rest());
      Pending high = new Pending(at.module(), family.high[node], at.rest());
      Candidate skip = new Candidate(current.cost() + lowExtra, serial++, low, current.chosen());
      Candidate take =
          taking(family.source(node), current.cost() + highExtra, high, current.chosen());
      current = highExtra <= lowExtra ? take : skip;
      if (family.low[node] != MinimalSets.NONE) {
        candidates.add(highExtra <= lowExtra ? skip : take);
        if (candidates.size() > wanted) {
          candidates.pollLast();
        }
      }
    }
    return cutSet(current.chosen());
  }

  private Candidate taking(
      int source, double cost, @Nullable Pending rest, @Nullable Chosen chosen) {
    return source <= probabilities.length
        ? new Candidate(cost, serial++, rest, new Chosen(source - 1, chosen))
        : new Candidate(cost, serial++, new Pending(source, families[source].root, rest), chosen);
  }

  private CutSet cutSet(@Nullable Chosen last) {
    IntList chosen = new IntList();
    for (Chosen at = last; at != null; at = at.rest()) {
      chosen.add(at.event());
    }
    int[] events = chosen.toArray();
    Arrays.sort(events);
    List<String> names = new ArrayList<>();
    double probability = 1;
    for (int event : events) {
      names.add(sets.tree.events().get(event));
      probability *= probabilities[event];
    }
    return new CutSet(List.copyOf(names), probability);
  }
}
