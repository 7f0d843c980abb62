/** Internal. The smallest use of Room, which proves the build. */
@NullMarked
package org.hyrounds.app.starter;

import org.jspecify.annotations.NullMarked;
