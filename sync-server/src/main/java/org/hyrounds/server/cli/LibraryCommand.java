package org.hyrounds.server.cli;

import org.hyrounds.server.modelling.Library;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "library",
    description = "Prints the hydrogen component classes, with their sources.")
final class LibraryCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    spec.commandLine().getOut().print(Library.text());
  }
}
