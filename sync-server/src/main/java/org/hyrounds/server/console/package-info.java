/**
 * Internal. The supervisors' web pages. Each sub-package has its templates in the like folder of
 * src/main/jte.
 */
@NullMarked
package org.hyrounds.server.console;

import org.jspecify.annotations.NullMarked;
