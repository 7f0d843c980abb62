package org.hyrounds.support;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Matches names as people type them, and suggests the one they meant. */
public final class Names {
  private static final int LISTED_MAX = 12;
  private static final int COMPARED_LENGTH_MAX = 100;

  private Names() {}

  /** Lower case without spaces, dashes or underscores, so that "XV 101" meets "xv-101". */
  public static String fold(String name) {
    StringBuilder folded = new StringBuilder(name.length());
    for (char c :
        Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).toCharArray()) {
      boolean dash = c == '_' || Character.getType(c) == Character.DASH_PUNCTUATION;
      if (!dash && !Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
        folded.append(c);
      }
    }
    return folded.toString();
  }

  /** The spelling of an enum constant in files: {@code NOT_ACCESSIBLE} is "not-accessible". */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant with this spelling, or an error that lists the spellings of {@code what}. */
  public static <E extends Enum<E>> E parse(E[] constants, String text, String what) {
    List<String> known = new ArrayList<>();
    String folded = fold(text);
    for (E constant : constants) {
      if (fold(constant.name()).equals(folded)) {
        return constant;
      }
      known.add(of(constant));
    }
    throw unknown(what, text, known);
  }

  /** An error for a name that is not among {@code known}, with the nearest one as its fix. */
  public static InputException unknown(String what, String name, Collection<String> known) {
    return new InputException("There is no " + what + " " + quote(name) + ".", hint(name, known));
  }

  /** Users' text inside a message, cut short so that a wrong file cannot flood the screen. */
  public static String quote(String text) {
    return "\"" + (text.length() > 60 ? text.substring(0, 57) + "..." : text) + "\"";
  }

  private static String hint(String name, Collection<String> known) {
    if (known.isEmpty()) {
      return "Define it first.";
    }
    String nearest = "";
    int least = Math.max(2, name.length() / 3) + 1;
    if (name.length() <= COMPARED_LENGTH_MAX) {
      String folded = fold(name);
      for (String candidate : known) {
        int distance = editDistance(folded, fold(candidate));
        if (distance < least) {
          least = distance;
          nearest = candidate;
        }
      }
    }
    String question = nearest.isEmpty() ? "" : "Did you mean " + quote(nearest) + "? ";
    return known.size() <= LISTED_MAX
        ? question + "Use one of: " + String.join(", ", known) + "."
        : question + "Check the spelling, or define it.";
  }

  private static int editDistance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int changed = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(changed, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
