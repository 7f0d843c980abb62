package org.hyrounds.sync.wire;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.hyrounds.format.station.StationFiles;

/**
 * Announces a revision of the station's model. The one published last is current.
 *
 * @param files the SHA-256 of each file by name; they travel as attachments
 */
public record Revision(String id, Instant published, Map<String, String> files) {
  public static final Comparator<Revision> OLDEST_FIRST =
      Comparator.comparing(Revision::published).thenComparing(Revision::id);

  public static Revision of(StationFiles files, Instant published) {
    Map<String, String> hashes = new TreeMap<>();
    for (String name : files.names()) {
      hashes.put(name, Attachments.hashOf(requireNonNull(files.bytes(name))));
    }
    return new Revision(files.revision(), published, hashes);
  }

  public static Revision from(Fields fields) {
    Map<String, String> files = new TreeMap<>();
    for (Fields file : fields.list("files", file -> file)) {
      files.put(file.text("name"), Attachments.requireHash(file.text("hash")));
    }
    return new Revision(fields.text("revision"), fields.time("published"), files);
  }

  public Fields toFields() {
    return new Fields()
        .put("revision", id)
        .put("published", published)
        .put(
            "files",
            files.entrySet(),
            file -> new Fields().put("name", file.getKey()).put("hash", file.getValue()));
  }

  /** Its files, which must all have arrived. */
  public StationFiles assemble(Attachments attachments) throws IOException {
    Map<String, byte[]> contents = new HashMap<>();
    for (Map.Entry<String, String> file : files.entrySet()) {
      contents.put(file.getKey(), attachments.readAll(file.getValue()));
    }
    return StationFiles.of(contents);
  }
}
