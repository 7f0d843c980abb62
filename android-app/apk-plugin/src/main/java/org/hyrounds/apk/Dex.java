package org.hyrounds.apk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jf.dexlib2.dexbacked.DexBackedDexFile;
import org.jf.dexlib2.iface.ClassDef;
import org.jf.dexlib2.iface.reference.MethodReference;

/** Reads the classes of an APK. */
final class Dex {
  private Dex() {}

  /** By internal name, such as {@code java/lang/String}. */
  static Map<String, ClassDef> classes(Path apk) throws IOException {
    Map<String, ClassDef> classes = new TreeMap<>();
    for (byte[] dex : FileTree.read(apk, name -> name.matches("classes\\d*\\.dex")).values()) {
      new DexBackedDexFile(null, dex)
          .getClasses()
          .forEach(type -> classes.put(internalName(type.getType()), type));
    }
    return classes;
  }

  /** Strips a type descriptor, also that of an array, down to its class. */
  static String internalName(String descriptor) {
    return descriptor.startsWith("[")
        ? internalName(descriptor.substring(1))
        : descriptor.endsWith(";") ? descriptor.substring(1, descriptor.length() - 1) : descriptor;
  }

  /** Name and descriptor, as class files write them: {@code indexOf(II)I}. */
  static String signature(MethodReference method) {
    return method.getName()
        + "("
        + String.join("", method.getParameterTypes())
        + ")"
        + method.getReturnType();
  }
}
