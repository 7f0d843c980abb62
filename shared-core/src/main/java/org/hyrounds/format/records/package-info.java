/** Internal. Records as a table, which docs/records.md describes. */
@NullMarked
package org.hyrounds.format.records;

import org.jspecify.annotations.NullMarked;
