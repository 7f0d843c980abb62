/** Internal. The pages that plan work, explain a change in risk, and learn from the fleet. */
@NullMarked
package org.hyrounds.server.console.planning;

import org.jspecify.annotations.NullMarked;
