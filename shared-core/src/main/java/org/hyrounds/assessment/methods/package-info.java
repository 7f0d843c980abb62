/** Internal. The published methods' analyses, for any station; docs/methods.md explains them. */
@NullMarked
package org.hyrounds.assessment.methods;

import org.jspecify.annotations.NullMarked;
