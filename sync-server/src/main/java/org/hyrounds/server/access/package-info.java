/** Internal. Who may do what: accounts, roles, sessions, tokens and the audit log. */
@NullMarked
package org.hyrounds.server.access;

import org.jspecify.annotations.NullMarked;
