/** Internal. What the readers and writers of the network formats share. */
@NullMarked
package org.hyrounds.format.netsyntax;

import org.jspecify.annotations.NullMarked;
