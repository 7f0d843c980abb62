/** Internal. A station's drawing as {@code drawing.yaml}, and as SVG. */
@NullMarked
package org.hyrounds.format.drawing;

import org.jspecify.annotations.NullMarked;
