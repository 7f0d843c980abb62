/** Internal. What happened at a station, as immutable facts, and how they correct one another. */
@NullMarked
package org.hyrounds.record;

import org.jspecify.annotations.NullMarked;
