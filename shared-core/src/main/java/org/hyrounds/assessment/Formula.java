package org.hyrounds.assessment;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A Boolean condition on variables. Every kind of gate, barrier and outcome reduces to these few
 * forms. Formulas share their parts, and are compared by identity.
 */
final class Formula {
  enum Kind {
    /** {@link #variable} has one of {@link #values}. */
    IS,
    NOT,
    /** At least {@link #least} of {@link #parts} hold, which covers and, or, true and false. */
    AT_LEAST
  }

  static final Formula TRUE = all(List.of());
  static final Formula FALSE = any(List.of());

  final Kind kind;
  final List<Formula> parts;
  final int least;
  final int variable;
  final BitSet values;

  /** Whether an uncertain rate enters it. */
  final boolean uncertain;

  private Formula(
      Kind kind, List<Formula> parts, int least, int variable, BitSet values, boolean uncertain) {
    this.kind = kind;
    this.parts = parts;
    this.least = least;
    this.variable = variable;
    this.values = values;
    this.uncertain = uncertain || parts.stream().anyMatch(part -> part.uncertain);
  }

  static Formula is(int index, Variable variable, IntPredicate holds) {
    BitSet values = new BitSet(variable.values());
    for (int value = 0; value < variable.values(); value++) {
      values.set(value, holds.test(value));
    }
    return new Formula(Kind.IS, List.of(), 0, index, values, variable.group() != Variable.CERTAIN);
  }

  static Formula atLeast(int least, List<Formula> parts) {
    return new Formula(Kind.AT_LEAST, List.copyOf(parts), least, -1, new BitSet(0), false);
  }

  static Formula all(List<Formula> parts) {
    return atLeast(parts.size(), parts);
  }

  static Formula any(List<Formula> parts) {
    return atLeast(1, parts);
  }

  Formula not() {
    return new Formula(Kind.NOT, List.of(this), 0, -1, values, false);
  }

  Formula and(Formula other) {
    return other == TRUE ? this : all(List.of(this, other));
  }

  Formula or(Formula other) {
    return any(List.of(this, other));
  }
}
