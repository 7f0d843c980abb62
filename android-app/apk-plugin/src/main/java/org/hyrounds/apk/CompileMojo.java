package org.hyrounds.apk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.eclipse.aether.RepositorySystem;

/** Links the resources, then compiles the app's Java and its Kotlin. */
@Mojo(name = "compile", threadSafe = true, requiresDependencyResolution = ResolutionScope.COMPILE)
public final class CompileMojo extends AndroidMojo {
  /** Error Prone's options. If given, it checks the Java and its warnings are errors. */
  @Parameter private String errorProne = "";

  @Inject
  public CompileMojo(RepositorySystem repositorySystem) {
    super(repositorySystem);
  }

  @Override
  void run(Build build) throws IOException {
    ResourceStep.Linked resources = ResourceStep.forTests(build);
    Path rClasses = RClassStep.run(build, "r-classes", resources.symbols());
    ClassPath classPath =
        classPath(dependencies(build, List.of("app"))).on(build.platform()).with(rClasses);

    List<String> tools = new ArrayList<>(List.of("processor"));
    List<String> options = new ArrayList<>(List.of("-Aroom.schemaLocation=" + source("schemas")));
    if (!errorProne.isEmpty()) {
      tools.add(0, "error-prone");
      options.addAll(
          List.of(
              "-Werror",
              "-XDcompilePolicy=simple",
              "--should-stop=ifError=FLOW",
              "-Xplugin:ErrorProne " + errorProne));
    }
    Path java = JavaStep.run(build, "java", source("src/main/java"), classPath, tools, options);
    Path kotlin =
        KotlinStep.run(
            build,
            "kotlin",
            source("src/main/kotlin"),
            classPath.with(java),
            List.of("-module-name", project.getArtifactId()));

    Path output = Path.of(project.getBuild().getOutputDirectory());
    publish(List.of(rClasses, java, kotlin), output);
    project.getArtifact().setFile(output.toFile());
  }
}
