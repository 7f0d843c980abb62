/**
 * Internal. Everything that adds to a station's log: pushes, imports, revisions, bundles and
 * relays.
 */
@NullMarked
package org.hyrounds.server.ledger;

import org.jspecify.annotations.NullMarked;
