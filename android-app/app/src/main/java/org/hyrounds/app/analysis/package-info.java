/** Internal. The questions that the analysis screens put to the core. */
@NullMarked
package org.hyrounds.app.analysis;

import org.jspecify.annotations.NullMarked;
