/** Internal. The command line: one class a command. */
@NullMarked
package org.hyrounds.server.cli;

import org.jspecify.annotations.NullMarked;
