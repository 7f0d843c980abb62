package org.hyrounds.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyrounds.assessment.Wiring.Query;
import org.hyrounds.support.Budget;
import org.hyrounds.support.BudgetExceededException;

/**
 * Some queries, compiled. Root 0 of both circuits is the evidence on gates, and root 1 + i is that
 * evidence together with query i. In {@code flowing}, the queries' flows follow.
 *
 * @param layerOf by variable, as in {@link VariableOrder}
 * @param layered whether each shared rate's variables lie together; if not, rates are sampled
 */
record Diagram(
    List<Query> queries, Circuit plain, Circuit flowing, int[] layerOf, boolean layered) {

  /** Fixed rather than a share of the heap, since tablet and server must choose the same method. */
  private static final Budget BUDGET = Budget.ofBytes(64 << 20);

  /** New nodes for one gate, beyond which layering costs more than sampling would. */
  private static final int[] ALLOWANCES = {50_000, 2_000};

  private static final int ALLOWANCE_PER_VARIABLE = 20;

  /**
   * Compiles all that can be layered into the first diagram, and each other query into one of its
   * own in the order that suits it.
   *
   * @throws BudgetExceededException if a query is too hard in either order
   */
  static List<Diagram> compile(Wiring wiring, List<Query> queries) {
    List<Query> joint = new ArrayList<>();
    queries.forEach(
        query ->
            joint.add(
                new Query(
                    query.holds().and(wiring.evidence), query.before().and(wiring.evidence))));
    VariableOrder order = VariableOrder.layered(roots(wiring, joint), wiring.variables);
    List<Diagram> diagrams = new ArrayList<>();
    List<Integer> hard = List.of();
    for (int attempt = 0; diagrams.isEmpty(); attempt++) {
      int allowance = ALLOWANCES[attempt] + ALLOWANCE_PER_VARIABLE * order.variables().size();
      Encoding encoding = new Encoding(order, wiring.variables, BUDGET, allowance);
      IntPredicate easy = i -> built(encoding, joint.get(i));
      hard =
          IntStream.range(0, joint.size())
              .filter(easy.negate())
              .boxed()
              .collect(Collectors.toList());
      try {
        requireBuilt(encoding, wiring.evidence, "the findings on gates");
        diagrams.add(of(wiring, encoding, queries, joint, true, easy));
      } catch (BudgetExceededException tooLarge) {
        if (attempt == ALLOWANCES.length - 1) {
          throw tooLarge;
        }
      }
    }
    for (int index : hard) {
      VariableOrder own =
          VariableOrder.natural(roots(wiring, List.of(joint.get(index))), wiring.variables);
      Encoding encoding = new Encoding(own, wiring.variables, BUDGET, Integer.MAX_VALUE);
      requireBuilt(encoding, joint.get(index).holds(), "the station's gates");
      requireBuilt(encoding, joint.get(index).before(), "the station's gates");
      diagrams.add(of(wiring, encoding, queries, joint, false, i -> i == index));
    }
    return diagrams;
  }

  private static List<Formula> roots(Wiring wiring, List<Query> queries) {
    List<Formula> roots = new ArrayList<>();
    queries.forEach(query -> roots.addAll(List.of(query.holds(), query.before())));
    roots.add(wiring.evidence);
    return roots;
  }

  private static boolean built(Encoding encoding, Query query) {
    return encoding.handleOf(query.holds()) != Encoding.TOO_LARGE
        && encoding.handleOf(query.before()) != Encoding.TOO_LARGE;
  }

  private static void requireBuilt(Encoding encoding, Formula formula, String what) {
    if (encoding.handleOf(formula) == Encoding.TOO_LARGE) {
      throw new BudgetExceededException(
          "Too large to compute: the decision diagram of " + what + " needs more than 64 MB.",
          "Let fewer gates share the same events, or split the station. The limit is the same on every machine.");
    }
  }

  private static Diagram of(
      Wiring wiring,
      Encoding encoding,
      List<Query> queries,
      List<Query> joint,
      boolean layered,
      IntPredicate chosen) {
    List<Query> own = new ArrayList<>();
    List<Query> ownJoint = new ArrayList<>();
    for (int i = 0; i < queries.size(); i++) {
      if (chosen.test(i)) {
        own.add(queries.get(i));
        ownJoint.add(joint.get(i));
      }
    }
    Circuit plain = circuit(wiring, encoding, ownJoint, false);
    return new Diagram(
        own, plain, circuit(wiring, encoding, ownJoint, true), encoding.order.layerOf(), layered);
  }

  private static Circuit circuit(
      Wiring wiring, Encoding encoding, List<Query> joint, boolean flows) {
    CircuitBuilder builder = new CircuitBuilder(encoding, BUDGET);
    builder.addProbability(wiring.evidence);
    joint.forEach(query -> builder.addProbability(query.holds()));
    if (flows) {
      joint.forEach(query -> builder.addFlow(query.before(), query.holds()));
    }
    return builder.build();
  }
}
