/** Internal. Simulated stations, and the studies that hold the inference to their truth. */
@NullMarked
package org.hyrounds.simulation;

import org.jspecify.annotations.NullMarked;
