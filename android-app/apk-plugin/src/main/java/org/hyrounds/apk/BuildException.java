package org.hyrounds.apk;

/** A failure that the person building can mend. Its message gives the cause and the fix. */
final class BuildException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BuildException(String message) {
    super(message);
  }

  BuildException(String message, Throwable cause) {
    super(message, cause);
  }
}
