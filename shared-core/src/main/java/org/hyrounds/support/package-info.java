/** Internal. What every other package needs: errors about input, and limits on work. */
@NullMarked
package org.hyrounds.support;

import org.jspecify.annotations.NullMarked;
