/** Internal. What a P&amp;ID or an equipment list says of a plant, before it has a risk model. */
@NullMarked
package org.hyrounds.format.plant;

import org.jspecify.annotations.NullMarked;
