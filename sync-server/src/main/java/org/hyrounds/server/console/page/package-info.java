/** Internal. What every page shares: its frame, the navigation, forms and static files. */
@NullMarked
package org.hyrounds.server.console.page;

import org.jspecify.annotations.NullMarked;
