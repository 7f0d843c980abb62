/** Internal. Speed and memory, measured as ratios within one run. */
@NullMarked
package org.hyrounds.benchmarks;

import org.jspecify.annotations.NullMarked;
