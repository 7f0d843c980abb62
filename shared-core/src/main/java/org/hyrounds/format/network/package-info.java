/** Internal. Network files of any format, and tables of evidence and cases for them. */
@NullMarked
package org.hyrounds.format.network;

import org.jspecify.annotations.NullMarked;
