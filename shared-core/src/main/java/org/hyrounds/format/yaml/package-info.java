/** Internal. YAML as a tree of text whose every node knows its line. */
@NullMarked
package org.hyrounds.format.yaml;

import org.jspecify.annotations.NullMarked;
