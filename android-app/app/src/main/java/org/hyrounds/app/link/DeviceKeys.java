package org.hyrounds.app.link;

import java.security.KeyPair;

/** Where this tablet's signing keys are kept. Each enrolment has its own. */
@FunctionalInterface
public interface DeviceKeys {
  /** The P-256 pair of this name, made on first use. */
  KeyPair pair(String alias);
}
