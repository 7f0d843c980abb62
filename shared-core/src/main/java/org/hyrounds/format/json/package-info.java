/** Internal. JSON for results and records. */
@NullMarked
package org.hyrounds.format.json;

import org.jspecify.annotations.NullMarked;
