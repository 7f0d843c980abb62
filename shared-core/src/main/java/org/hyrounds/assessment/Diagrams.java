package org.hyrounds.assessment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyrounds.assessment.Wiring.Query;
import org.jspecify.annotations.Nullable;

/** One setting's diagrams, each compiled when it is first asked for. Safe for several threads. */
final class Diagrams {
  /** Beside the watched targets, which are all asked for after each record. */
  private static final int SINGLE_QUERIES_KEPT = 64;

  final Wiring wiring;

  private final int kept;
  private final Map<List<String>, List<Diagram>> single = new LinkedHashMap<>();
  private @Nullable List<Diagram> all;

  Diagrams(Blueprint blueprint, Setting setting) {
    wiring = new Wiring(blueprint, setting);
    kept = SINGLE_QUERIES_KEPT + blueprint.station.watched().size();
  }

  /** Of every barrier, outcome and gate. */
  synchronized List<Diagram> all() {
    if (all == null) {
      // Barriers go first, so that a hazard's outcomes share the nodes of its top event.
      List<Query> queries = new ArrayList<>(wiring.barriers.values());
      queries.addAll(wiring.outcomes.values());
      List<Query> gates = new ArrayList<>(wiring.gates.values());
      Collections.reverse(gates);
      queries.addAll(gates);
      all = Diagram.compile(wiring, queries);
    }
    return all;
  }

  /** Of all these targets holding together; of none, the findings on gates alone. */
  synchronized Diagram of(List<String> targets) {
    List<Diagram> compiled = single.get(targets);
    if (compiled == null) {
      List<Formula> parts = new ArrayList<>();
      targets.forEach(target -> parts.add(wiring.query(target).holds()));
      Query query =
          targets.size() == 1
              ? wiring.query(targets.get(0))
              : new Query(Formula.all(parts), Formula.FALSE);
      compiled = Diagram.compile(wiring, List.of(query));
      if (single.size() == kept) {
        single.remove(single.keySet().iterator().next());
      }
      single.put(List.copyOf(targets), compiled);
    }
    return compiled.get(compiled.size() - 1);
  }
}
