/**
 * Internal. The engineer's pages: importing, editing, reviewing and publishing a station's model.
 */
@NullMarked
package org.hyrounds.server.console.model;

import org.jspecify.annotations.NullMarked;
