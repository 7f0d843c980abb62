/** Internal. The tablet app's parts, and how they are put together. */
@NullMarked
package org.hyrounds.app;

import org.jspecify.annotations.NullMarked;
