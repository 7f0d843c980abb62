package org.hyrounds.sync;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.hyrounds.sync.wire.Attachments;
import org.hyrounds.sync.wire.Chunk;

/** Attachments as files in one folder. A file gets its hash as its name only once it matches it. */
public final class FolderAttachments implements Attachments {
  private final Path folder;

  public FolderAttachments(Path folder) {
    this.folder = folder;
  }

  /** Where a whole attachment is, or would be. */
  public Path fileOf(String hash) {
    return folder.resolve(Attachments.requireHash(hash));
  }

  @Override
  public boolean has(String hash) {
    return Files.exists(fileOf(hash));
  }

  @Override
  public synchronized long length(String hash) {
    return (has(hash) ? fileOf(hash) : partOf(hash)).toFile().length();
  }

  @Override
  public byte[] read(String hash, long offset, int count) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(fileOf(hash).toFile(), "r")) {
      byte[] bytes = new byte[(int) Math.min(count, file.length() - offset)];
      file.seek(offset);
      file.readFully(bytes);
      return bytes;
    }
  }

  @Override
  public synchronized void receive(Chunk chunk) throws IOException {
    if (has(chunk.hash()) || chunk.offset() > length(chunk.hash())) {
      return;
    }
    Files.createDirectories(folder);
    Path part = partOf(chunk.hash());
    try (RandomAccessFile file = new RandomAccessFile(part.toFile(), "rw")) {
      file.seek(chunk.offset());
      file.write(chunk.bytes().toByteArray());
      if (chunk.end() < chunk.size()) {
        return;
      }
      file.setLength(chunk.size());
      file.getFD().sync();
    }
    if (Attachments.hashOf(Files.readAllBytes(part)).equals(chunk.hash())) {
      Files.move(part, fileOf(chunk.hash()), StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.delete(part);
    }
  }

  private Path partOf(String hash) {
    return folder.resolve(Attachments.requireHash(hash) + ".part");
  }
}
