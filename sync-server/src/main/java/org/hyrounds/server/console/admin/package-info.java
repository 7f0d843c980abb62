/**
 * Internal. The pages that set a site up: users, tokens, tablets, bundles, alert targets and the
 * audit log.
 */
@NullMarked
package org.hyrounds.server.console.admin;

import org.jspecify.annotations.NullMarked;
