/** Internal. Why a risk moved between two times. */
@NullMarked
package org.hyrounds.assessment.change;

import org.jspecify.annotations.NullMarked;
