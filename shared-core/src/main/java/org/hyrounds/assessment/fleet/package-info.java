/** Internal. What stations learn about rates from each other. */
@NullMarked
package org.hyrounds.assessment.fleet;

import org.jspecify.annotations.NullMarked;
