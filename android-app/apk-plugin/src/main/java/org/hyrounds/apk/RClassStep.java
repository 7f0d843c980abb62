package org.hyrounds.apk;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes the {@code R} classes of the app and of each AAR, straight to bytecode.
 *
 * <p>The fields are not final. No compiler can then inline an ID, so a new string that renumbers
 * the others recompiles nothing.
 */
final class RClassStep {
  private static final Pattern PACKAGE = Pattern.compile("package=\"([^\"]+)\"");

  /** A line of R.txt, such as {@code int string app_name 0x7f0a0001}. */
  record Symbol(boolean isArray, String type, String name, List<Integer> values) {
    static Symbol parse(String line) {
      String[] words = line.strip().split("[\\s{},]+");
      return new Symbol(
          words[0].equals("int[]"),
          words[1],
          words[2],
          Arrays.stream(words).skip(3).map(Integer::decode).toList());
    }

    String key() {
      return type + "/" + name;
    }
  }

  private RClassStep() {}

  static Path run(Build build, String name, Path symbolFile) throws IOException {
    Fingerprint inputs =
        new Fingerprint()
            .text(build.applicationId())
            .text(build.libraries().locked("app"))
            .content(symbolFile);
    return build
        .steps()
        .run(
            name,
            inputs,
            directory -> {
              List<Symbol> symbols = symbols(symbolFile);
              Map<String, Set<String>> used = new TreeMap<>();
              for (Path declared : Library.parts(build.libraries().get("app"), "R.txt")) {
                Matcher owner =
                    PACKAGE.matcher(
                        Files.readString(declared.resolveSibling("AndroidManifest.xml")));
                if (owner.find()) {
                  Set<String> keys =
                      used.computeIfAbsent(owner.group(1), unused -> new HashSet<>());
                  symbols(declared).forEach(symbol -> keys.add(symbol.key()));
                }
              }
              for (Map.Entry<String, Set<String>> library : used.entrySet()) {
                write(
                    directory,
                    library.getKey(),
                    symbols.stream().filter(s -> library.getValue().contains(s.key())).toList());
              }
              write(directory, build.applicationId(), symbols);
            });
  }

  private static List<Symbol> symbols(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> !line.isBlank())
        .map(Symbol::parse)
        .toList();
  }

  static void write(Path directory, String packageName, List<Symbol> symbols) throws IOException {
    String outerName = packageName.replace('.', '/') + "/R";
    ClassWriter outer = start(outerName);
    Map<String, List<Symbol>> byType =
        symbols.stream()
            .collect(
                Collectors.groupingBy(
                    Symbol::type, TreeMap::new, Collectors.toCollection(ArrayList::new)));
    for (Map.Entry<String, List<Symbol>> type : byType.entrySet()) {
      String innerName = outerName + "$" + type.getKey();
      ClassWriter inner = start(innerName);
      for (ClassWriter writer : List.of(outer, inner)) {
        writer.visitInnerClass(
            innerName, outerName, type.getKey(), ACC_PUBLIC | ACC_STATIC | ACC_FINAL);
      }
      addFields(inner, innerName, type.getValue());
      save(directory, innerName, inner);
    }
    save(directory, outerName, outer);
  }

  private static void addFields(ClassWriter writer, String owner, List<Symbol> symbols) {
    MethodVisitor init = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    init.visitCode();
    for (Symbol symbol : symbols) {
      String descriptor = symbol.isArray() ? "[I" : "I";
      writer.visitField(ACC_PUBLIC | ACC_STATIC, symbol.name(), descriptor, null, null).visitEnd();
      if (symbol.isArray()) {
        init.visitLdcInsn(symbol.values().size());
        init.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_INT);
        for (int i = 0; i < symbol.values().size(); i++) {
          init.visitInsn(Opcodes.DUP);
          init.visitLdcInsn(i);
          init.visitLdcInsn(symbol.values().get(i));
          init.visitInsn(Opcodes.IASTORE);
        }
      } else {
        init.visitLdcInsn(symbol.values().get(0));
      }
      init.visitFieldInsn(Opcodes.PUTSTATIC, owner, symbol.name(), descriptor);
    }
    init.visitInsn(Opcodes.RETURN);
    init.visitMaxs(0, 0);
    init.visitEnd();
  }

  private static ClassWriter start(String name) {
    var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V1_8,
        ACC_PUBLIC | ACC_FINAL | Opcodes.ACC_SUPER,
        name,
        null,
        "java/lang/Object",
        null);
    return writer;
  }

  private static void save(Path directory, String name, ClassWriter writer) throws IOException {
    Path file = directory.resolve(name + ".class");
    Files.createDirectories(file.getParent());
    Files.write(file, writer.toByteArray());
  }
}
