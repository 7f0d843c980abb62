/** Internal. Beliefs about rates and probabilities, and the quadrature that updates them. */
@NullMarked
package org.hyrounds.probability;

import org.jspecify.annotations.NullMarked;
