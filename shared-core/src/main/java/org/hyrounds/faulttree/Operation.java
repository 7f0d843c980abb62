package org.hyrounds.faulttree;

/** What an {@link Expression} does, with its name and arguments as Open-PSA MEF has them. */
public enum Operation {
  NUMBER("float", 0, 0),
  PARAMETER("parameter", 0, 0),
  MISSION_TIME("system-mission-time", 0, 0),
  TEST_INITIATING_EVENT("test-initiating-event", 0, 0),
  TEST_FUNCTIONAL_EVENT("test-functional-event", 0, 0),
  PI("pi", 0, 0),
  NEG("neg", 1, 1),
  ADD("add", 1),
  SUB("sub", 1),
  MUL("mul", 1),
  DIV("div", 1),
  MIN("min", 1),
  MAX("max", 1),
  MEAN("mean", 1),
  MOD("mod", 2, 2),
  POW("pow", 2, 2),
  ABS("abs", 1, 1),
  ACOS("acos", 1, 1),
  ASIN("asin", 1, 1),
  ATAN("atan", 1, 1),
  COS("cos", 1, 1),
  COSH("cosh", 1, 1),
  EXP("exp", 1, 1),
  LOG("log", 1, 1),
  LOG10("log10", 1, 1),
  SIN("sin", 1, 1),
  SINH("sinh", 1, 1),
  TAN("tan", 1, 1),
  TANH("tanh", 1, 1),
  SQRT("sqrt", 1, 1),
  CEIL("ceil", 1, 1),
  FLOOR("floor", 1, 1),
  NOT("not", 1, 1),
  AND("and", 1),
  OR("or", 1),
  EQ("eq", 2, 2),
  DF("df", 2, 2),
  LT("lt", 2, 2),
  GT("gt", 2, 2),
  LEQ("leq", 2, 2),
  GEQ("geq", 2, 2),
  /** Condition, value if true, value if false. */
  ITE("ite", 3, 3),
  /** Pairs of condition and value, then the value if no condition holds. */
  SWITCH("switch", 1),
  /** Failure rate, time. */
  EXPONENTIAL("exponential", 2, 2),
  /** Probability of failure at the start, failure rate, repair rate, time. */
  GLM("GLM", 4, 4),
  /** Scale, shape, time shift, time. */
  WEIBULL("Weibull", 4, 4),
  /** Four, five or eleven arguments, which {@code PeriodicTest} explains. */
  PERIODIC_TEST("periodic-test", 4, 11),
  /** Least, greatest. */
  UNIFORM_DEVIATE("uniform-deviate", 2, 2),
  /** Mean, standard deviation. */
  NORMAL_DEVIATE("normal-deviate", 2, 2),
  /** Mean (not median), error factor and its level; or mean and deviation of the logarithm. */
  LOGNORMAL_DEVIATE("lognormal-deviate", 2, 3),
  /** Shape, scale (not rate). */
  GAMMA_DEVIATE("gamma-deviate", 2, 2),
  /** Alpha, beta. */
  BETA_DEVIATE("beta-deviate", 2, 2),
  /** The lower end, then for each bin its upper end and its weight. */
  HISTOGRAM("histogram", 3);

  private final String spelling;
  private final int least;
  private final int most;

  Operation(String spelling, int least) {
    this(spelling, least, Integer.MAX_VALUE);
  }

  Operation(String spelling, int least, int most) {
    this.spelling = spelling;
    this.least = least;
    this.most = most;
  }

  public String spelling() {
    return spelling;
  }

  boolean takes(int count) {
    if (this == PERIODIC_TEST) {
      return count == 4 || count == 5 || count == 11;
    }
    boolean paired = this == SWITCH || this == HISTOGRAM;
    return count >= least && count <= most && (!paired || count % 2 == 1);
  }

  String argumentCounts() {
    if (this == PERIODIC_TEST) {
      return "4, 5 or 11";
    }
    if (most == Integer.MAX_VALUE) {
      return least + " or more";
    }
    return least == most ? String.valueOf(least) : least + " or " + most;
  }
}
