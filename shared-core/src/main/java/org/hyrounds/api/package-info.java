/**
 * The public face of HyRounds: stations, fault trees and networks, for other programs. Nothing else
 * in this library is promised to stay. Input that cannot be used raises an {@link
 * IllegalArgumentException} whose message gives the place, the cause and the fix.
 */
@NullMarked
package org.hyrounds.api;

import org.jspecify.annotations.NullMarked;
