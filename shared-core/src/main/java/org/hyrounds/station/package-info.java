/** Internal. The immutable model of a station: classes, components, gates and hazards. */
@NullMarked
package org.hyrounds.station;

import org.jspecify.annotations.NullMarked;
