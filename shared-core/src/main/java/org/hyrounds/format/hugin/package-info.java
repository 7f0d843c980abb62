/** Internal. Hugin's NET language. */
@NullMarked
package org.hyrounds.format.hugin;

import org.jspecify.annotations.NullMarked;
