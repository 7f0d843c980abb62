/**
 * Internal. A tablet's side of sync: its state machine, behind store, signer and transport
 * interfaces.
 */
@NullMarked
package org.hyrounds.sync;

import org.jspecify.annotations.NullMarked;
