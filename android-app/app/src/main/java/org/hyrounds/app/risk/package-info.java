/** Internal. Keeps the open station's assessment up to date, off the main thread. */
@NullMarked
package org.hyrounds.app.risk;

import org.jspecify.annotations.NullMarked;
