package org.hyrounds.faulttree;

import java.util.ArrayList;
import java.util.List;
import org.hyrounds.support.InputException;

/**
 * A Boolean formula over named gates and events. True means failed.
 *
 * @param name the gate or event that a {@link Kind#REFERENCE} names; otherwise empty
 * @param min how many arguments an {@link Kind#AT_LEAST} needs; otherwise 0
 */
public record Formula(Kind kind, String name, int min, List<Formula> arguments) {
  public static final Formula TRUE = new Formula(Kind.AND, "", 0, List.of());
  public static final Formula FALSE = new Formula(Kind.OR, "", 0, List.of());

  /** An AND of nothing is true and an OR of nothing false. XOR is true for an odd number. */
  public enum Kind {
    REFERENCE,
    AND,
    OR,
    AT_LEAST,
    NOT,
    XOR
  }

  public Formula {
    arguments = List.copyOf(arguments);
    if (kind == Kind.NOT && arguments.size() != 1) {
      throw new InputException("A not takes one argument.", "Join several with and or or.");
    }
    if (min < 0 || min > arguments.size()) {
      throw new InputException(
          "The gate asks for at least " + min + " of " + arguments.size() + " arguments.",
          "Choose a number from 1 to " + arguments.size() + ", or add arguments.");
    }
  }

  /** The gate, basic event or house event with this name. */
  public static Formula of(String name) {
    return new Formula(Kind.REFERENCE, name, 0, List.of());
  }

  public static List<Formula> each(String... names) {
    List<Formula> references = new ArrayList<>();
    for (String name : names) {
      references.add(of(name));
    }
    return references;
  }

  public static Formula and(List<Formula> arguments) {
    return new Formula(Kind.AND, "", 0, arguments);
  }

  public static Formula or(List<Formula> arguments) {
    return new Formula(Kind.OR, "", 0, arguments);
  }

  public static Formula xor(List<Formula> arguments) {
    return new Formula(Kind.XOR, "", 0, arguments);
  }

  public static Formula atLeast(int min, List<Formula> arguments) {
    return new Formula(Kind.AT_LEAST, "", min, arguments);
  }

  public static Formula not(Formula argument) {
    return new Formula(Kind.NOT, "", 0, List.of(argument));
  }

  /** The names that this formula uses, in order, with repeats. */
  public List<String> references() {
    List<String> names = new ArrayList<>();
    addReferences(names);
    return names;
  }

  private void addReferences(List<String> names) {
    if (kind == Kind.REFERENCE) {
      names.add(name);
    }
    for (Formula argument : arguments) {
      argument.addReferences(names);
    }
  }
}
