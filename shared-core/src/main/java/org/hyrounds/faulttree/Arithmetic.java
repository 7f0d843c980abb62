package org.hyrounds.faulttree;

/** The numerical and Boolean operations of expressions. */
final class Arithmetic {
  private Arithmetic() {}

  static double apply(Operation operation, double[] x) {
    return switch (operation) {
      case PI -> Math.PI;
      case NEG -> -x[0];
      case ABS -> Math.abs(x[0]);
      case ACOS -> StrictMath.acos(x[0]);
      case ASIN -> StrictMath.asin(x[0]);
      case ATAN -> StrictMath.atan(x[0]);
      case COS -> StrictMath.cos(x[0]);
      case COSH -> StrictMath.cosh(x[0]);
      case EXP -> StrictMath.exp(x[0]);
      case LOG -> StrictMath.log(x[0]);
      case LOG10 -> StrictMath.log10(x[0]);
      case SIN -> StrictMath.sin(x[0]);
      case SINH -> StrictMath.sinh(x[0]);
      case TAN -> StrictMath.tan(x[0]);
      case TANH -> StrictMath.tanh(x[0]);
      case SQRT -> StrictMath.sqrt(x[0]);
      case CEIL -> Math.ceil(x[0]);
      case FLOOR -> Math.floor(x[0]);
      case NOT -> truth(x[0] == 0);
      case MEAN -> fold(Operation.ADD, x, 0) / x.length;
      case AND -> fold(operation, x, 1);
      case OR -> fold(operation, x, 0);
      default -> {
        double result = x[0];
        for (int i = 1; i < x.length; i++) {
          result = combine(operation, result, x[i]);
        }
        yield result;
      }
    };
  }

  private static double fold(Operation operation, double[] x, double start) {
    double result = start;
    for (double next : x) {
      result = combine(operation, result, next);
    }
    return result;
  }

  private static double combine(Operation operation, double a, double b) {
    return switch (operation) {
      case ADD -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case DIV -> a / b;
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      // Open-PSA's remainder is that of whole numbers.
      case MOD -> (double) (long) a % (double) (long) b;
      case POW -> StrictMath.pow(a, b);
      case AND -> truth(a != 0 && b != 0);
      case OR -> truth(a != 0 || b != 0);
      case EQ -> truth(a == b);
      case DF -> truth(a != b);
      case LT -> truth(a < b);
      case GT -> truth(a > b);
      case LEQ -> truth(a <= b);
      case GEQ -> truth(a >= b);
      default -> throw new IllegalArgumentException(operation + " is not arithmetic");
    };
  }

  private static double truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
