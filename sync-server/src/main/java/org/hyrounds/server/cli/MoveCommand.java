package org.hyrounds.server.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.hyrounds.server.store.Backups;
import org.hyrounds.server.store.Database;
import org.hyrounds.server.store.DatabaseCopy;
import org.hyrounds.support.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "move",
    description = "Copies a site from SQLite to PostgreSQL. Stop the server first.")
final class MoveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private DataOptions data;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "JDBC-URL",
      description = "An empty database.")
  private String to;

  @Override
  public Integer call() throws IOException {
    try (Database source = data.existing();
        Database target = Database.open(to)) {
      if (!Backups.isEmpty(target)) {
        throw new InputException(
            "--to", "That database already holds a site.", "Give an empty one.");
      }
      Progress progress = Progress.of(spec);
      progress.step("Copying the site");
      DatabaseCopy.replace(source, target, progress);
    }
    spec.commandLine()
        .getErr()
        .println(
            "Copied, with the server's key, so tablets carry on. From now on serve with --db.");
    return 0;
  }
}
