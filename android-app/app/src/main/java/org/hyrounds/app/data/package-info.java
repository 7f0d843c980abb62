/** Internal. What the tablet stores: one Room database, and the repositories over it. */
@NullMarked
package org.hyrounds.app.data;

import org.jspecify.annotations.NullMarked;
