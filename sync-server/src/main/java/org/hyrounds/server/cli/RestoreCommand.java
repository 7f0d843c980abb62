package org.hyrounds.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.Callable;
import org.hyrounds.server.store.AuditLog;
import org.hyrounds.server.store.Backups;
import org.hyrounds.server.store.Database;
import org.hyrounds.support.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Puts a backup in place. Stop the server first.")
final class RestoreCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private DataOptions data;

  @Parameters(paramLabel = "FILE", description = "A file that backup wrote.")
  private Path file;

  @Option(names = "--replace", description = "Discard what the database holds now.")
  private boolean replace;

  @Override
  public Integer call() throws IOException {
    try (Database target = data.database()) {
      if (!replace && !Backups.isEmpty(target)) {
        throw new InputException(
            "The database holds a site, which a restore would discard.",
            "Restore into a new folder or database, or add --replace.");
      }
      Progress progress = Progress.of(spec);
      progress.step("Restoring " + file);
      Backups.restore(file, target, progress);
      new AuditLog(target, Clock.systemUTC())
          .add(AuditLog.COMMAND_LINE, "", "backup restored", file.toString());
    }
    spec.commandLine()
        .getErr()
        .println(
            "Restored. Tablets send the rest as they sync. Repeat any change to passwords, roles"
                + " and tokens made since the backup.");
    return 0;
  }
}
