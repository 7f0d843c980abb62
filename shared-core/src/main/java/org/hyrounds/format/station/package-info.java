/** Internal. The station file. */
@NullMarked
package org.hyrounds.format.station;

import org.jspecify.annotations.NullMarked;
