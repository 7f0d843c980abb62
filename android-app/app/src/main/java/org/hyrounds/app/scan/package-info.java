/** Internal. Finds a component by its label or its tag. */
@NullMarked
package org.hyrounds.app.scan;

import org.jspecify.annotations.NullMarked;
