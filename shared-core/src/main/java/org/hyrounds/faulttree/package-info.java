/** Internal. Fault trees and event trees, and their exact analysis on decision diagrams. */
@NullMarked
package org.hyrounds.faulttree;

import org.jspecify.annotations.NullMarked;
