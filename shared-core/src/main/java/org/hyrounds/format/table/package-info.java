/** Internal. Tables, numbers and times, as people and their spreadsheets write them. */
@NullMarked
package org.hyrounds.format.table;

import org.jspecify.annotations.NullMarked;
