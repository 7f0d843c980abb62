package org.hyrounds.apk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jf.dexlib2.iface.Annotation;
import org.jf.dexlib2.iface.ClassDef;
import org.jf.dexlib2.iface.Method;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Compares the classes that went into R8 with those in the APK, wherever a library finds them by
 * reflection. Tests run on the classes that went in, so they cannot see such a loss.
 */
final class ReflectionCheck {
  private static final String NO_ARGUMENTS = "<init>()V";
  private static final String WORKER =
      "<init>(Landroid/content/Context;Landroidx/work/WorkerParameters;)V";
  private static final String DISPATCHER = "kotlinx.coroutines.android.AndroidDispatcherFactory";
  private static final Pattern CLASS_IN_SIGNATURE = Pattern.compile("L([\\w/$]+)[;<]");
  private static final Pattern NAME_IN_MANIFEST =
      Pattern.compile("android:(?:name|value)=\"([\\w.$]+)\"");

  private final Map<String, ClassNode> before;
  private final Map<String, ClassDef> after;
  private final Set<String> problems = new TreeSet<>();
  private final Set<String> seenByMoshi = new HashSet<>();

  private ReflectionCheck(Map<String, ClassNode> before, Map<String, ClassDef> after) {
    this.before = before;
    this.after = after;
  }

  static Map<String, ClassNode> read(List<Path> classPath) throws IOException {
    Map<String, ClassNode> classes = new HashMap<>();
    for (Path entry : classPath) {
      for (byte[] bytes :
          FileTree.read(entry, name -> name.endsWith(".class") && !name.startsWith("META-INF/"))
              .values()) {
        var node = new ClassNode();
        new ClassReader(bytes).accept(node, ClassReader.SKIP_CODE);
        classes.putIfAbsent(node.name, node);
      }
    }
    return classes;
  }

  /** {@code providers} are the classes that the APK's service files name. */
  static List<String> problems(
      Map<String, ClassNode> before,
      Map<String, ClassDef> after,
      String manifest,
      Set<String> providers) {
    var check = new ReflectionCheck(before, after);
    NAME_IN_MANIFEST
        .matcher(manifest)
        .results()
        .map(match -> match.group(1).replace('.', '/'))
        .filter(before::containsKey)
        .forEach(name -> check.method("Android", name, NO_ARGUMENTS));
    before.values().forEach(check::visit);
    providers.forEach(name -> check.method("ServiceLoader", name.replace('.', '/'), NO_ARGUMENTS));
    if (before.containsKey(DISPATCHER.replace('.', '/')) && !providers.contains(DISPATCHER)) {
      check.problems.add("Dispatchers.Main needs a service file that names " + DISPATCHER);
    }
    return new ArrayList<>(check.problems);
  }

  private void visit(ClassNode type) {
    if ((type.access & Opcodes.ACC_ABSTRACT) == 0) {
      if (extendsClass(type, "androidx/room/RoomDatabase")) {
        method("Room", type.name, NO_ARGUMENTS);
      } else if (extendsClass(type, "androidx/work/ListenableWorker")) {
        method("WorkManager", type.name, WORKER);
      } else if (extendsClass(type, "androidx/work/InputMerger")) {
        method("WorkManager", type.name, NO_ARGUMENTS);
      }
    }
    if (annotations(type.visibleAnnotations).anyMatch("Lcom/squareup/moshi/JsonClass;"::equals)) {
      fieldsForMoshi(type);
    }
    for (MethodNode method : type.methods) {
      if (annotations(method.visibleAnnotations)
          .anyMatch(name -> name.startsWith("Lretrofit2/http/"))) {
        route(type, method);
      }
    }
  }

  private void route(ClassNode service, MethodNode route) {
    method("Retrofit", service.name, route.name + route.desc)
        .ifPresent(
            kept -> {
              List<String> present =
                  kept.getAnnotations().stream().map(Annotation::getType).toList();
              Stream<String> generics =
                  route.signature == null
                      ? Stream.of()
                      : Stream.of("Ldalvik/annotation/Signature;");
              Stream.concat(
                      annotations(route.visibleAnnotations)
                          .filter(name -> name.startsWith("Lretrofit2/")),
                      generics)
                  .filter(needed -> !present.contains(needed))
                  .forEach(
                      needed ->
                          problems.add(
                              "Retrofit needs "
                                  + needed
                                  + " on "
                                  + service.name
                                  + "."
                                  + route.name));
            });
    bodiesIn(Objects.requireNonNullElse(route.signature, route.desc));
  }

  /** Moshi reads and writes the project's own types in a route's signature field by field. */
  private void bodiesIn(String signature) {
    CLASS_IN_SIGNATURE
        .matcher(signature)
        .results()
        .map(match -> match.group(1))
        .filter(name -> name.startsWith("org/hyrounds/"))
        .flatMap(name -> Stream.ofNullable(before.get(name)))
        .forEach(this::fieldsForMoshi);
  }

  private void fieldsForMoshi(ClassNode type) {
    if (!seenByMoshi.add(type.name)) {
      return;
    }
    Set<String> kept = new HashSet<>();
    Optional.ofNullable(after.get(type.name))
        .ifPresent(dex -> dex.getFields().forEach(field -> kept.add(field.getName())));
    for (FieldNode field : type.fields) {
      boolean isData = (field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_TRANSIENT)) == 0;
      if (isData || (field.access & Opcodes.ACC_ENUM) != 0) {
        if (!kept.contains(field.name)) {
          problems.add("Moshi needs " + type.name + "." + field.name);
        }
        bodiesIn(Objects.requireNonNullElse(field.signature, field.desc));
      }
    }
  }

  private Optional<Method> method(String finder, String owner, String signature) {
    Optional<Method> found =
        Stream.ofNullable(after.get(owner))
            .<Method>flatMap(type -> StreamSupport.stream(type.getMethods().spliterator(), false))
            .filter(method -> Dex.signature(method).equals(signature))
            .findFirst();
    if (found.isEmpty()) {
      problems.add(finder + " needs " + owner + "." + signature);
    }
    return found;
  }

  private boolean extendsClass(ClassNode type, String ancestor) {
    ClassNode parent = before.get(type.superName);
    return ancestor.equals(type.superName) || (parent != null && extendsClass(parent, ancestor));
  }

  private static Stream<String> annotations(@Nullable List<AnnotationNode> annotations) {
    return annotations == null
        ? Stream.of()
        : annotations.stream().map(annotation -> annotation.desc);
  }
}
