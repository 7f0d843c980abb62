/** Internal. A station as a fault tree and as a general network, for other engines to solve. */
@NullMarked
package org.hyrounds.assessment.export;

import org.jspecify.annotations.NullMarked;
