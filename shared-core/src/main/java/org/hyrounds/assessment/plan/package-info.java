/** Internal. What to check next, and which intervals and replacements hold the site's limits. */
@NullMarked
package org.hyrounds.assessment.plan;

import org.jspecify.annotations.NullMarked;
