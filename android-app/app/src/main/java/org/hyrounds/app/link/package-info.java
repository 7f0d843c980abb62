/** Internal. The way to the server: keys, HTTP and the background job. */
@NullMarked
package org.hyrounds.app.link;

import org.jspecify.annotations.NullMarked;
