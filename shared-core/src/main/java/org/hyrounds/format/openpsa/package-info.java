/** Internal. The Open-PSA Model Exchange Format (MEF), version 2.0. */
@NullMarked
package org.hyrounds.format.openpsa;

import org.jspecify.annotations.NullMarked;
