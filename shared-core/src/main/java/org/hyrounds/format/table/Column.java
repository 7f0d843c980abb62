package org.hyrounds.format.table;

import java.util.ArrayList;
import java.util.List;
import org.hyrounds.support.Names;

/**
 * A column that a reader looks for.
 *
 * @param headings the folded headings that mean this column, the most telling first
 */
public record Column(String name, Kind kind, boolean isRequired, List<String> headings) {

  /** Times and numbers are told apart from text because the whole file decides how they read. */
  public enum Kind {
    TEXT,
    NUMBER,
    TIME
  }

  public static Column text(String name, String... aliases) {
    return of(name, Kind.TEXT, aliases);
  }

  public static Column number(String name, String... aliases) {
    return of(name, Kind.NUMBER, aliases);
  }

  public static Column time(String name, String... aliases) {
    return of(name, Kind.TIME, aliases);
  }

  /** The same column, without which a row is not the header. */
  public Column required() {
    return new Column(name, kind, true, headings);
  }

  private static Column of(String name, Kind kind, String... aliases) {
    List<String> headings = new ArrayList<>(List.of(fold(name)));
    for (String alias : aliases) {
      headings.add(fold(alias));
    }
    return new Column(name, kind, false, List.copyOf(headings));
  }

  /** Letters and digits alone, in lower case, so that "Tag No." meets "tag_no". */
  static String fold(String heading) {
    StringBuilder folded = new StringBuilder(heading.length());
    for (char c : Names.fold(heading).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        folded.append(c);
      }
    }
    return folded.toString();
  }
}
