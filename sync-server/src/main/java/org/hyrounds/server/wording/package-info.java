/**
 * Internal. How pages, reports and alerts put numbers, times and the station's parts into words.
 */
@NullMarked
package org.hyrounds.server.wording;

import org.jspecify.annotations.NullMarked;
