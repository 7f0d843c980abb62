package org.hyrounds.apk;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts the tools that the steps use. */
final class Tool {
  private Tool() {}

  /** Runs a program and returns what it printed, which becomes the error if it fails. */
  static String run(String name, List<?> command) throws IOException {
    Path output = Files.createTempFile("apk-tool", ".log");
    Process process =
        new ProcessBuilder(command.stream().map(Object::toString).toList())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    // A build that is stopped must not leave R8 running.
    var stop = new Thread(process::destroy);
    Runtime.getRuntime().addShutdownHook(stop);
    try {
      int status = process.waitFor();
      String printed = new String(Files.readAllBytes(output), Charset.defaultCharset());
      if (status != 0) {
        // The tool's own stack frames would bury its message.
        throw new BuildException(name + " failed:\n" + printed.replaceAll("(?m)^\\t+at .*\\R", ""));
      }
      return printed;
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(name + " was interrupted");
    } finally {
      Runtime.getRuntime().removeShutdownHook(stop);
      Files.deleteIfExists(output);
    }
  }

  /** Runs a main class in a JVM of its own. */
  static String java(List<String> options, List<Path> classPath, String main, List<?> arguments)
      throws IOException {
    List<Object> words = new ArrayList<>(options);
    words.addAll(List.of("-cp", FileTree.searchPath(classPath), main));
    words.addAll(arguments);
    // An argument file, because Windows limits the length of a command.
    Path file = Files.createTempFile("apk-tool", ".args");
    try {
      Stream<String> quoted =
          words.stream().map(word -> '"' + word.toString().replace("\\", "\\\\") + '"');
      Files.write(file, quoted.toList(), Charset.defaultCharset());
      return run(main, List.of(ofJdk("java"), "@" + file));
    } finally {
      Files.delete(file);
    }
  }

  static Path ofJdk(String program) {
    return Path.of(System.getProperty("java.home"), "bin", program);
  }

  static URLClassLoader loader(List<Path> jars, ClassLoader parent) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      urls.add(jar.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), parent);
  }
}
