package org.hyrounds.server.access;

/** What can be done at a station. */
public enum Permission {
  READ,
  /** Approve, query, void, release and settle records; assign actions; carry bundles. */
  REVIEW,
  /** Publish revisions of the model. */
  MODEL,
  /** Enrol and revoke tablets, and set where alerts go. */
  ADMINISTER
}
