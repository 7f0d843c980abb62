package org.hyrounds.format.table;

/**
 * How text lies in a cell. Text that a spreadsheet would run as a formula, or that reading would
 * tidy, is written behind an apostrophe; reading takes that apostrophe off and nothing else.
 */
public final class CellText {
  private static final String FORMULA_STARTS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

  private CellText() {}

  static String write(String text) {
    return needsGuard(text, 0) ? "'" + text : text;
  }

  /** A workbook's text cell is never a formula, so only what reading would change is guarded. */
  public static String forWorkbook(String text) {
    return read(text).equals(text) ? text : write(text);
  }

  static String read(String cell) {
    if (cell.startsWith("'") && needsGuard(cell, 1)) {
      return cell.substring(1);
    }
    String text = trim(cell);
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }

  private static boolean needsGuard(String text, int from) {
    int first = from;
    while (first < text.length() && text.charAt(first) == '\'') {
      first++;
    }
    return first < text.length()
        && (FORMULA_STARTS.indexOf(text.charAt(first)) >= 0
            || isSpace(text.charAt(first))
            || isSpace(text.charAt(text.length() - 1))
            || text.indexOf('\r') >= 0);
  }
}
