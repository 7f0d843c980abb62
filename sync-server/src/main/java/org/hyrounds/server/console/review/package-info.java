/**
 * Internal. The pages on which a supervisor decides: alerts, the inbox, records and corrective
 * actions.
 */
@NullMarked
package org.hyrounds.server.console.review;

import org.jspecify.annotations.NullMarked;
