package org.hyrounds.server.importing;

import org.hyrounds.format.table.TableOptions;

/**
 * The user's answers for an import.
 *
 * @param sheet the one sheet of a workbook to read; empty for every sheet that has the columns
 * @param replacedForFailure whether a history's replacements with no result were of failed parts
 */
public record ImportOptions(TableOptions table, String sheet, boolean replacedForFailure) {
  public static final ImportOptions NONE = new ImportOptions(TableOptions.NONE, "", false);
}
