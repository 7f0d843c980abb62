/** Internal. How what an inspector enters becomes records. */
@NullMarked
package org.hyrounds.app.entry;

import org.jspecify.annotations.NullMarked;
