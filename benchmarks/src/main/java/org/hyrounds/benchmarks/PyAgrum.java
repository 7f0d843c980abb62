package org.hyrounds.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The peer of the network benchmarks: the Python named by PYAGRUM_PYTHON, or else on the PATH. */
record PyAgrum(String python) {

  /** CPU seconds, and a number by which to see that both sides solved the same problem. */
  record Timing(double seconds, double check) {}

  /** The peer, or null after saying that it is absent. */
  static @Nullable PyAgrum find() throws InterruptedException {
    PyAgrum peer = new PyAgrum(System.getenv().getOrDefault("PYAGRUM_PYTHON", "python3"));
    try {
      String code = "import pyagrum; print(pyagrum.__version__)";
      System.out.println("Peer: pyAgrum " + peer.run(code, List.of(), Redirect.DISCARD));
      return peer;
    } catch (IOException e) {
      System.out.println(
          "pyAgrum is absent from "
              + peer.python
              + ", so there are no ratios. Install conda-forge's pyagrum and set PYAGRUM_PYTHON.");
      return null;
    }
  }

  Timing time(List<String> arguments) throws IOException, InterruptedException {
    try (InputStream script = PyAgrum.class.getResourceAsStream("pyagrum_peer.py")) {
      String code = new String(Objects.requireNonNull(script).readAllBytes(), UTF_8);
      String[] words = run(code, arguments, Redirect.INHERIT).split(" ");
      return new Timing(Double.parseDouble(words[0]), Double.parseDouble(words[1]));
    }
  }

  /** Fails the benchmark if the peer solved something else. Its readers keep about 8 digits. */
  static void requireAgreement(String what, Timing ours, Timing theirs) {
    if (!(Math.abs(ours.check - theirs.check) <= 1e-5 * Math.abs(theirs.check))) {
      throw new IllegalStateException(
          what + ": " + ours.check + " here, " + theirs.check + " there.");
    }
  }

  private String run(String code, List<String> arguments, Redirect errors)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(python, "-c", code));
    command.addAll(arguments);
    Process process = new ProcessBuilder(command).redirectError(errors).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("pyAgrum ended with code " + process.exitValue() + ".");
    }
    return out.strip();
  }
}
