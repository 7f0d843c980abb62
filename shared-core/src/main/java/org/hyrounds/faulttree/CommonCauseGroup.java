package org.hyrounds.faulttree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.hyrounds.support.InputException;

/**
 * Like components that can fail together. Each set of members that the model allows becomes an
 * independent event, and a member fails when any of its sets does. The formulas are those of
 * Open-PSA MEF; alpha factors are those of non-staggered testing.
 *
 * @param total Q, the probability that one member fails from any cause
 * @param factors by rising level, from {@link Model#firstLevel}
 */
public record CommonCauseGroup(
    String name, Model model, List<String> members, Expression total, List<Expression> factors) {

  /** Twelve members with every level; no diagram could hold many more. */
  private static final int EVENTS_MAX = 4095;

  /** The parametric models. */
  public enum Model {
    BETA_FACTOR("beta-factor"),
    MGL("MGL"),
    ALPHA_FACTOR("alpha-factor"),
    PHI_FACTOR("phi-factor");

    private final String spelling;

    Model(String spelling) {
      this.spelling = spelling;
    }

    public String spelling() {
      return spelling;
    }

    /** How many members of a group of this size fail together at the level of the first factor. */
    public int firstLevel(int groupSize) {
      return this == BETA_FACTOR ? groupSize : this == MGL ? 2 : 1;
    }
  }

  public CommonCauseGroup {
    members = List.copyOf(members);
    factors = List.copyOf(factors);
    int n = members.size();
    if (n < 2 || new HashSet<>(members).size() < n) {
      throw new InputException(
          "A common-cause group needs two or more members, each named once.", "Mend its members.");
    }
    int most = model == Model.BETA_FACTOR ? 1 : model == Model.MGL ? n - 1 : n;
    if (factors.isEmpty() || factors.size() > most) {
      throw new InputException(
          "This " + model.spelling + " group of " + n + " has " + factors.size() + " factors.",
          most == 1 ? "Give it one." : "Give it from 1 to " + most + ".");
    }
    double events = 0;
    for (int size = 1; size <= factors.size() + (model == Model.MGL ? 1 : 0); size++) {
      events += choose(n, size);
    }
    if (events > EVENTS_MAX) {
      throw new InputException(
          "The group expands to more than " + EVENTS_MAX + " events.",
          "Use fewer members or levels, or the beta-factor model.");
    }
  }

  /** The sets of members that can fail from one cause. */
  List<List<String>> causes() {
    List<List<String>> causes = new ArrayList<>();
    int first = model.firstLevel(members.size());
    for (int size = 1; size < first + factors.size(); size++) {
      if (size == 1 || size >= first) {
        addCauses(causes, new ArrayList<>(), 0, size);
      }
    }
    return causes;
  }

  private void addCauses(List<List<String>> causes, List<String> chosen, int from, int size) {
    if (size == members.size()) {
      causes.add(members);
    } else if (chosen.size() == size) {
      causes.add(List.copyOf(chosen));
    } else {
      for (int i = from; i < members.size(); i++) {
        chosen.add(members.get(i));
        addCauses(causes, chosen, i + 1, size);
        chosen.remove(chosen.size() - 1);
      }
    }
  }

  /** The share of Q that falls to one particular set of this size, given the factors' values. */
  double share(int size, double[] values) {
    double sets = choose(members.size() - 1, size - 1);
    return switch (model) {
      case BETA_FACTOR -> size == 1 ? 1 - values[0] : values[0];
      case PHI_FACTOR -> values[size - 1];
      case MGL -> {
        double product = size <= values.length ? 1 - values[size - 1] : 1;
        for (int i = 0; i < size - 1; i++) {
          product *= values[i];
        }
        yield product / sets;
      }
      case ALPHA_FACTOR -> {
        double weighted = 0;
        for (int i = 0; i < values.length; i++) {
          weighted += (i + 1) * values[i];
        }
        yield size * values[size - 1] / weighted / sets;
      }
    };
  }

  private static double choose(int n, int k) {
    double ways = 1;
    for (int i = 1; i <= Math.min(k, n - k); i++) {
      ways = ways * (n - i + 1) / i;
    }
    return ways;
  }
}
