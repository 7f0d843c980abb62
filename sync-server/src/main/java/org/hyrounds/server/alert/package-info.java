/** Internal. Raises alerts from the stations' state, and delivers them by e-mail and webhook. */
@NullMarked
package org.hyrounds.server.alert;

import org.jspecify.annotations.NullMarked;
