package org.hyrounds.apk;

import org.apache.maven.artifact.versioning.ComparableVersion;

/** Names an artifact. The classifier is empty when there is none. */
record Coordinate(String group, String artifact, String version, String classifier) {
  static Coordinate parse(String text) {
    String[] parts = text.split(":", -1);
    if (parts.length < 3 || parts.length > 4) {
      throw new BuildException("\"" + text + "\" is not group:artifact:version[:classifier].");
    }
    return new Coordinate(parts[0], parts[1], parts[2], parts.length == 4 ? parts[3] : "");
  }

  /** What all versions and all multiplatform variants of one library have in common. */
  String family() {
    String name = group + ":" + artifact.replaceFirst("-(android|jvm|desktop|jvmstubs)$", "");
    return classifier.isEmpty() ? name : name + ":" + classifier;
  }

  boolean isNewerThan(Coordinate other) {
    return new ComparableVersion(version).compareTo(new ComparableVersion(other.version)) > 0;
  }

  @Override
  public String toString() {
    return group + ":" + artifact + ":" + version + (classifier.isEmpty() ? "" : ":" + classifier);
  }
}
