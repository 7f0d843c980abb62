/** Internal. Sums and maxima over products of tables, on numbered variables. */
@NullMarked
package org.hyrounds.network.junction;

import org.jspecify.annotations.NullMarked;
