/** Internal. What travels between tablets and servers: signed messages, packets and bundles. */
@NullMarked
package org.hyrounds.sync.wire;

import org.jspecify.annotations.NullMarked;
