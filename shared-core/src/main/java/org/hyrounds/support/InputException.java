package org.hyrounds.support;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used. It is the user's to mend, so it is shown without a stack trace. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  public InputException(String cause, String fix) {
    this("", cause, fix);
  }

  public InputException(String place, String cause, String fix) {
    this(List.of(new Problem(place, cause, fix)));
  }

  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public List<Problem> problems() {
    return problems;
  }

  /** The same problems, with this place given to those that have none. */
  public InputException at(String place) {
    return new InputException(problems.stream().map(p -> p.at(place)).collect(Collectors.toList()));
  }
}
