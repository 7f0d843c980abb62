package org.hyrounds.dynamic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.hyrounds.dynamic.Sequence.Observation;
import org.hyrounds.network.junction.RangeExceededException;
import org.hyrounds.support.Budget;
import org.hyrounds.support.InputException;

/** The forward and backward passes over sequences. A visitor reads each slice once it is solved. */
final class Passes {
  private static final double[][] NO_PAST = {};

  private final DynamicNetwork network;
  private final Plan plan;
  private final boolean logarithms;
  private final Budget budget;
  private final Map<SlicePlan, Slice> loaded = new HashMap<>();

  private Passes(DynamicNetwork network, Plan plan, boolean logarithms, Budget budget) {
    this.network = network;
    this.plan = plan;
    this.logarithms = logarithms;
    this.budget = budget;
  }

  /** Does a job with plain doubles or, if they turn out not to reach, again with logarithms. */
  static <T> T run(DynamicNetwork network, Plan plan, Budget budget, Function<Passes, T> job) {
    try {
      return job.apply(new Passes(network, plan, false, budget));
    } catch (RangeExceededException e) {
      return job.apply(new Passes(network, plan, true, budget));
    }
  }

  /** Visits each slice given the evidence up to it, and returns ln P(evidence). */
  double filter(Sequence sequence, ObjIntConsumer<Slice> visitor) {
    double logEvidence = 0;
    double[][] past = NO_PAST;
    for (int time = 0; time <= sequence.lastObserved(); time++) {
      logEvidence += forward(sequence, time, past);
      past = slice(time).passOn();
      visitor.accept(slice(time), time);
    }
    predict(sequence, past, visitor);
    return logEvidence;
  }

  /** Visits each slice given all the evidence, in no set order, and returns ln P(evidence). */
  double smooth(Sequence sequence, ObjIntConsumer<Slice> visitor) {
    int last = sequence.lastObserved();
    int step = plan.checkpointStep;
    double[][][] checkpoints = new double[last / step + 1][][];
    double logEvidence = 0;
    double[][] past = NO_PAST;
    for (int time = 0; time <= last; time++) {
      if (time % step == 0) {
        checkpoints[time / step] = past;
      }
      logEvidence += forward(sequence, time, past);
      past = slice(time).passOn();
    }
    predict(sequence, past, visitor);
    double[][] future = null;
    for (int start = Math.floorDiv(last, step) * step; start >= 0; start -= step) {
      double[][][] pasts = new double[Math.min(step, last + 1 - start)][][];
      pasts[0] = checkpoints[start / step];
      for (int i = 1; i < pasts.length; i++) {
        forward(sequence, start + i - 1, pasts[i - 1]);
        pasts[i] = slice(start + i - 1).passOn();
      }
      for (int time = start + pasts.length - 1; time >= start; time--) {
        Slice slice = slice(time);
        slice.propagation.guardRange(true);
        if (Double.isInfinite(slice.solve(pasts[time - start], sequence.in(time), future))) {
          throw contradiction(sequence, time);
        }
        future = time == 0 ? null : slice.passBack();
        visitor.accept(slice, time);
      }
    }
    return logEvidence;
  }

  private void predict(Sequence sequence, double[][] lastBelief, ObjIntConsumer<Slice> visitor) {
    double[][] past = lastBelief;
    for (int time = sequence.lastObserved() + 1; time < sequence.slices(); time++) {
      Slice slice = slice(time);
      slice.propagation.guardRange(false);
      if (Double.isInfinite(slice.solve(past, List.of(), null))) {
        throw contradiction(sequence, 0);
      }
      past = slice.passOn();
      visitor.accept(slice, time);
    }
  }

  private double forward(Sequence sequence, int time, double[][] past) {
    Slice slice = slice(time);
    slice.propagation.guardRange(true);
    List<Observation> observations = sequence.in(time);
    double logEvidence = slice.solve(past, observations, null);
    if (Double.isInfinite(logEvidence)) {
      throw observations.isEmpty()
          ? contradiction(sequence, 0)
          : slice.firstImpossible(observations);
    }
    return logEvidence;
  }

  /** Boyen-Koller forgets dependences, so it may see only later that findings clash. */
  private static InputException contradiction(Sequence sequence, int time) {
    return new InputException(
        sequence.in(sequence.lastObserved()).get(0).finding().place(),
        "The evidence is impossible: the findings from slice "
            + time
            + " on contradict each other.",
        "Correct or remove some of them, or check the zeros in the tables.");
  }

  /** Lets go of the other tree's messages first, unless they are small. */
  private Slice slice(int time) {
    SlicePlan wanted = time == 0 ? plan.first : plan.later;
    Slice slice = loaded.get(wanted);
    if (slice == null) {
      if (plan.first.tree.bytes() > Plan.SMALL_TREE_BYTES) {
        loaded.clear();
      }
      slice = new Slice(network, wanted, plan.clusters, logarithms, budget);
      loaded.put(wanted, slice);
    }
    return slice;
  }
}
