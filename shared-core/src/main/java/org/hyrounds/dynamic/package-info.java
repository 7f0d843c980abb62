/** Internal. Two-slice networks: filtering, smoothing, prediction and learning. */
@NullMarked
package org.hyrounds.dynamic;

import org.jspecify.annotations.NullMarked;
