/** Internal. Reads and writes XML safely, on the JVM and on Android. */
@NullMarked
package org.hyrounds.format.xml;

import org.jspecify.annotations.NullMarked;
