/** Internal. Building, revising and reviewing a station's model. */
@NullMarked
package org.hyrounds.server.modelling;

import org.jspecify.annotations.NullMarked;
