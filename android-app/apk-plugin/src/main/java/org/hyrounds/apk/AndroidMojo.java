package org.hyrounds.apk;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;

/** The settings and the set-up that all goals share. */
abstract class AndroidMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true)
  MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true)
  MavenSession session;

  @Parameter(defaultValue = "${plugin}", readonly = true)
  private PluginDescriptor plugin;

  /** The app's module. A module that only tests the app names it too. */
  @Parameter(required = true)
  private File appDirectory;

  /** The list of wanted libraries; libraries.lock lies beside it. */
  @Parameter(required = true)
  private File libraryList;

  @Parameter(required = true)
  private String applicationId;

  /** Rewrites the lock file if the library list has changed. */
  @Parameter(property = "apk.relock")
  private boolean relock;

  private final RepositorySystem repositorySystem;

  AndroidMojo(RepositorySystem repositorySystem) {
    this.repositorySystem = repositorySystem;
  }

  abstract void run(Build build) throws IOException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    try {
      run(setUp());
    } catch (BuildException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (IOException e) {
      throw new MojoExecutionException(e.toString(), e);
    }
  }

  private Build setUp() throws IOException {
    var repositories =
        new Repositories(
            repositorySystem,
            session.getRepositorySession(),
            project.getRemoteProjectRepositories());
    var lock = new LockFile(libraryList.toPath());
    if (relock && !lock.isCurrent()) {
      lock.write(repositories);
    }
    Path cache =
        session
            .getRepositorySession()
            .getLocalRepository()
            .getBasedir()
            .toPath()
            .resolve(".cache/hyrounds-apk");
    var steps =
        new Steps(
            Path.of(project.getBuild().getDirectory(), "apk"), cache, pluginHash(), getLog()::info);
    return new Build(
        appDirectory.toPath().normalize(),
        applicationId,
        new Libraries(lock.entries(), repositories, steps),
        steps,
        getLog());
  }

  /** The same whether the reactor hands over this plugin as a directory or as a jar. */
  private String pluginHash() throws IOException {
    var hash = new Fingerprint();
    FileTree.read(plugin.getPluginArtifact().getFile().toPath(), name -> name.endsWith(".class"))
        .values()
        .forEach(hash::bytes);
    return hash.hex();
  }

  Path source(String path) {
    return project.getBasedir().toPath().resolve(path);
  }

  /** The module's Maven dependencies and the locked libraries; of two versions, the newer. */
  List<Library> dependencies(Build build, List<String> purposes) throws IOException {
    Map<String, Library> chosen = new LinkedHashMap<>();
    List<Library> candidates = new ArrayList<>();
    for (Artifact artifact : project.getArtifacts()) {
      if (artifact.getArtifactHandler().isAddedToClasspath()) {
        String classifier = artifact.hasClassifier() ? artifact.getClassifier() : "";
        var coordinate =
            new Coordinate(
                artifact.getGroupId(),
                artifact.getArtifactId(),
                artifact.getBaseVersion(),
                classifier);
        candidates.add(new Library(coordinate, artifact.getFile().toPath(), false));
      }
    }
    for (String purpose : purposes) {
      candidates.addAll(build.libraries().get(purpose));
    }
    for (Library library : candidates) {
      Coordinate c = library.coordinate();
      chosen.merge(
          c.group() + ":" + c.artifact() + ":" + c.classifier(),
          library,
          (old, next) -> next.coordinate().isNewerThan(old.coordinate()) ? next : old);
    }
    return List.copyOf(chosen.values());
  }

  ClassPath classPath(List<Library> libraries) throws IOException {
    List<Path> built = new ArrayList<>();
    List<Path> published = new ArrayList<>();
    for (Library library : libraries) {
      boolean isBuilt = library.coordinate().group().equals(project.getGroupId());
      (isBuilt ? built : published).addAll(library.classPath());
    }
    return new ClassPath(built, published);
  }

  /** Makes these the only compiled files in the directory where Maven expects classes. */
  static void publish(List<Path> compiled, Path output) throws IOException {
    Files.createDirectories(output);
    for (String suffix : List.of(".class", ".kotlin_module")) {
      for (Path stale : FileTree.files(output, suffix)) {
        Files.delete(stale);
      }
    }
    for (Path classes : compiled) {
      FileTree.copy(classes, output);
    }
  }
}
