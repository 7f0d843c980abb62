package org.hyrounds.apk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.codehaus.mojo.animal_sniffer.Clazz;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.jf.dexlib2.iface.ClassDef;
import org.jf.dexlib2.iface.Method;
import org.jf.dexlib2.iface.MethodImplementation;
import org.jf.dexlib2.iface.instruction.Instruction;
import org.jf.dexlib2.iface.instruction.ReferenceInstruction;
import org.jf.dexlib2.iface.reference.FieldReference;
import org.jf.dexlib2.iface.reference.MethodReference;
import org.jf.dexlib2.iface.reference.Reference;
import org.jf.dexlib2.iface.reference.TypeReference;

/**
 * Finds uses of the JDK that the oldest supported Android lacks. It reads the shrunk dex, so it
 * covers every library just as far as the app reaches it, and after R8's own back-ports.
 */
final class ApiCheck {
  private static final Pattern JDK =
      Pattern.compile("(java|javax|jdk|sun|com/sun|org/w3c|org/xml)/.*");

  private final Map<String, Clazz> android;
  private final Map<String, String> firstUser = new TreeMap<>();

  private ApiCheck(Map<String, Clazz> android) {
    this.android = android;
  }

  /** Reads an animal-sniffer signature file. */
  static Map<String, Clazz> signatures(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return SignatureChecker.loadClasses(in);
    }
  }

  /**
   * {@code guarded} holds the beginnings of names that are known to be used only where they exist.
   */
  static List<String> problems(
      Collection<ClassDef> classes, Map<String, Clazz> android, List<String> guarded) {
    var check = new ApiCheck(android);
    classes.forEach(check::visit);
    List<String> problems = new ArrayList<>();
    check.firstUser.forEach(
        (api, user) -> {
          if (guarded.stream().noneMatch(api::startsWith)) {
            problems.add(api + ", used by " + user);
          }
        });
    return problems;
  }

  private void visit(ClassDef type) {
    String name = Dex.internalName(type.getType());
    Stream.concat(Stream.ofNullable(type.getSuperclass()), type.getInterfaces().stream())
        .forEach(parent -> use(parent, "", name));
    for (Method method : type.getMethods()) {
      MethodImplementation code = method.getImplementation();
      if (code != null) {
        for (Instruction instruction : code.getInstructions()) {
          if (instruction instanceof ReferenceInstruction referring) {
            visit(referring.getReference(), name + "." + method.getName());
          }
        }
      }
    }
  }

  private void visit(Reference reference, String user) {
    if (reference instanceof MethodReference method && !method.getDefiningClass().startsWith("[")) {
      use(method.getDefiningClass(), Dex.signature(method), user);
    } else if (reference instanceof FieldReference field) {
      use(field.getDefiningClass(), field.getName() + "#" + field.getType(), user);
    } else if (reference instanceof TypeReference type) {
      use(type.getType(), "", user);
    }
  }

  private void use(String descriptor, String member, String user) {
    String owner = Dex.internalName(descriptor);
    if (JDK.matcher(owner).matches() && !exists(owner, member)) {
      firstUser.putIfAbsent(member.isEmpty() ? owner : owner + "." + member, user);
    }
  }

  private boolean exists(String owner, String member) {
    Clazz type = android.get(owner);
    if (type == null) {
      return false;
    }
    if (member.isEmpty() || type.getSignatures().contains(member)) {
      return true;
    }
    String[] interfaces = Objects.requireNonNullElse(type.getSuperInterfaces(), new String[0]);
    return !member.startsWith("<init>")
        && Stream.concat(Stream.ofNullable(type.getSuperClass()), Arrays.stream(interfaces))
            .anyMatch(parent -> exists(parent, member));
  }
}
