/** Internal. P&amp;IDs in DEXPI's formats: Proteus XML 3.3 to 4.1, and DEXPI XML 2.0. */
@NullMarked
package org.hyrounds.format.dexpi;

import org.jspecify.annotations.NullMarked;
