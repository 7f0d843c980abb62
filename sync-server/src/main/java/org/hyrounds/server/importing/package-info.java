/** Internal. Turns users' drawings and spreadsheets into previews. Nothing here stores anything. */
@NullMarked
package org.hyrounds.server.importing;

import org.jspecify.annotations.NullMarked;
