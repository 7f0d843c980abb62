package org.hyrounds.format.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a file, one at a time, before anything is known of what they mean. */
public interface RowSource {

  /**
   * One row as it was saved.
   *
   * @param line where the row begins in the file, from 1
   */
  record Cells(int line, List<String> values) {}

  /** The file's name, for messages. */
  String name();

  /** The next row, or null after the last. */
  @Nullable Cells next();

  /** Whether the file's form suggests a locale in which {@code 1.234} is over a thousand. */
  default boolean suggestsDecimalComma() {
    return false;
  }
}
