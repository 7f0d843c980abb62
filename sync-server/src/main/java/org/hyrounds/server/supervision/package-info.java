/**
 * Internal. The supervisor's work: the inbox, corrective actions and walks of rounds, and the
 * reviews that answer them.
 */
@NullMarked
package org.hyrounds.server.supervision;

import org.jspecify.annotations.NullMarked;
