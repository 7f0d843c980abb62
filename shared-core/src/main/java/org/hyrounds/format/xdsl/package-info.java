/** Internal. GeNIe's network files, XDSL. */
@NullMarked
package org.hyrounds.format.xdsl;

import org.jspecify.annotations.NullMarked;
