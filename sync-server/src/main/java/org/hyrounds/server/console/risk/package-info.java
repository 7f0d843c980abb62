/** Internal. The pages that show a fleet's, a station's and a component's risk. */
@NullMarked
package org.hyrounds.server.console.risk;

import org.jspecify.annotations.NullMarked;
