/** Internal. The database, on SQLite or PostgreSQL, and queries on the stations' logs. */
@NullMarked
package org.hyrounds.server.store;

import org.jspecify.annotations.NullMarked;
