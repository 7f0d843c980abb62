/** Internal. The Maven plugin that builds the app; docs/android-build.md describes its steps. */
@NullMarked
package org.hyrounds.apk;

import org.jspecify.annotations.NullMarked;
