/** Internal. The Bayesian Interchange Format, BIF. */
@NullMarked
package org.hyrounds.format.bif;

import org.jspecify.annotations.NullMarked;
