package org.hyrounds.benchmarks;

import java.io.IOException;
import java.util.List;
import org.hyrounds.server.Server;

/**
 * Serves three plants in turn to the app's own {@code RoomBenchmark}, which runs on real Room under
 * Robolectric. As a stand-in for a tablet that has one core, the first compiler only, and 192 MB.
 * Run it from the repository's root; it needs Linux, for {@code taskset}.
 */
public final class TabletBenchmark {
  private static final String TABLET = "-Xmx192m -XX:TieredStopAtLevel=1";

  private TabletBenchmark() {}

  /** The arguments, if any, are one plant's components and checks for each. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<LargePlant> plants =
        args.length == 2
            ? List.of(new LargePlant(Integer.parseInt(args[0]), Integer.parseInt(args[1])))
            : List.of(
                new LargePlant(200, 500), new LargePlant(2000, 50), new LargePlant(2000, 500));
    maven(List.of("mvn"), "test-compile");
    for (LargePlant plant : plants) {
      try (Site site = Site.with(services -> plant.addTo(services, LargePlant.ID))) {
        Server server = site.server();
        System.out.println(plant);
        maven(
            List.of("taskset", "--cpu-list", "0", "mvn"),
            "test",
            "-Dtest=RoomBenchmark",
            "-Dsurefire.failIfNoSpecifiedTests=false",
            "-Drobolectric.limits="
                + TABLET
                + " "
                + System.getenv().getOrDefault("TABLET_OPTS", ""),
            "-Dhyrounds.invitation="
                + server
                    .services()
                    .devices()
                    .invite(LargePlant.ID, server.url(), "", "benchmark")
                    .qrText());
      }
    }
  }

  private static void maven(List<String> command, String... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder maven = new ProcessBuilder().inheritIO();
    maven.command().addAll(command);
    maven.command().addAll(List.of("-B", "-q", "-pl", "android-app/app", "-am"));
    maven.command().addAll(List.of(arguments));
    Measure.require(maven.start().waitFor() == 0, "The tablet's side failed.");
  }
}
