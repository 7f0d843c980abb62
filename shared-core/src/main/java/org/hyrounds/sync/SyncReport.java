package org.hyrounds.sync;

import java.util.List;

/**
 * What a finished sync or import did.
 *
 * @param sent how many records left the outbox
 * @param received how many records were new here
 * @param refilled whether the server had lost part of its log, and was sent it again
 * @param warnings sentences about what was passed over
 */
public record SyncReport(
    int sent, int received, boolean newRevision, boolean refilled, List<String> warnings) {}
