/**
 * Internal. A station's P&amp;ID, reduced to what any canvas can draw. Lengths are millimetres, y
 * runs down.
 */
@NullMarked
package org.hyrounds.station.drawing;

import org.jspecify.annotations.NullMarked;
