/** Internal. Puts the server together from its parts. */
@NullMarked
package org.hyrounds.server;

import org.jspecify.annotations.NullMarked;
