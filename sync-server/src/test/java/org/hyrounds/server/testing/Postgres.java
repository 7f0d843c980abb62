package org.hyrounds.server.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.hyrounds.server.access.Secrets;

/** A throw-away PostgreSQL cluster on loopback, started when first needed and gone with the JVM. */
public final class Postgres {
  private static final boolean ROOT = System.getProperty("user.name").equals("root");
  private static final AtomicInteger SCHEMAS = new AtomicInteger();
  private static String url;

  private Postgres() {}

  /** The address of a new, empty schema. Skips the test where PostgreSQL is not installed. */
  public static synchronized String newDatabase() throws IOException {
    if (url == null) {
      Optional<Path> binaries = binaries();
      assumeTrue(binaries.isPresent(), "PostgreSQL is not installed, so its tests are skipped.");
      url = start(binaries.get());
    }
    String schema = "site" + SCHEMAS.incrementAndGet();
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE SCHEMA " + schema);
    } catch (SQLException e) {
      throw new IOException(e);
    }
    return url + "&currentSchema=" + schema;
  }

  private static String start(Path binaries) throws IOException {
    Path folder = Files.createTempDirectory("hyrounds-postgres");
    if (ROOT) {
      // PostgreSQL refuses to run as root.
      Files.setOwner(
          folder,
          folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
    }
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    String password = Secrets.random();
    Files.writeString(folder.resolve("password"), password);
    String control = binaries.resolve("pg_ctl").toString();
    String initdb = binaries.resolve("initdb").toString();
    run(
        folder,
        initdb,
        "-Ddata",
        "-Utest",
        "-Apassword",
        "--pwfile=password",
        "-EUTF8",
        "--no-locale",
        "--no-sync");
    String options =
        "-h 127.0.0.1 -p " + port + " -c unix_socket_directories= -c shared_buffers=32MB";
    run(folder, control, "-Ddata", "-llog", "-o", options, "-w", "start");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(folder, control)));
    return "jdbc:postgresql://127.0.0.1:"
        + port
        + "/postgres?sslmode=disable&user=test&password="
        + password;
  }

  private static void stop(Path folder, String control) {
    try {
      run(folder, control, "-Ddata", "-mimmediate", "-w", "stop");
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void run(Path folder, String... words) throws IOException {
    List<String> command =
        new ArrayList<>(ROOT ? List.of("runuser", "-u", "nobody", "--") : List.of());
    command.addAll(List.of(words));
    Path output = folder.resolve("output");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(words[0] + " failed: " + Files.readString(output));
    }
  }

  private static Optional<Path> binaries() {
    File[] debian =
        Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
    return Stream.concat(
            Arrays.stream(debian).map(version -> version.toPath().resolve("bin")),
            Arrays.stream(System.getenv("PATH").split(File.pathSeparator)).map(Path::of))
        .filter(folder -> Files.isExecutable(folder.resolve("initdb")))
        .findFirst();
  }
}
