package org.hyrounds.apk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.codehaus.mojo.animal_sniffer.Clazz;
import org.jf.dexlib2.AnnotationVisibility;
import org.jf.dexlib2.Opcode;
import org.jf.dexlib2.iface.ClassDef;
import org.jf.dexlib2.immutable.ImmutableAnnotation;
import org.jf.dexlib2.immutable.ImmutableClassDef;
import org.jf.dexlib2.immutable.ImmutableField;
import org.jf.dexlib2.immutable.ImmutableMethod;
import org.jf.dexlib2.immutable.ImmutableMethodImplementation;
import org.jf.dexlib2.immutable.instruction.ImmutableInstruction35c;
import org.jf.dexlib2.immutable.reference.ImmutableMethodReference;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

class ChecksTest {
  private static final String BODY = "org/hyrounds/Body";
  private static final Map<String, Clazz> ANDROID =
      Map.of(
          "java/lang/Object",
              new Clazz("java/lang/Object", Set.of("notify()V"), null, new String[0]),
          "java/lang/Thread",
              new Clazz("java/lang/Thread", Set.of("start()V"), "java/lang/Object", new String[0]));

  private final Map<String, ClassNode> before = new HashMap<>();
  private final Map<String, ClassDef> after = new HashMap<>();

  private ClassNode compiled(String name, String parent) {
    var node = new ClassNode();
    node.visit(Opcodes.V17, 0, name, null, parent, null);
    before.put(name, node);
    return node;
  }

  private void shipped(String name, List<ImmutableField> fields, ImmutableMethod... methods) {
    after.put(
        name,
        new ImmutableClassDef(
            "L" + name + ";", 0, "Ljava/lang/Object;", null, null, null, fields, List.of(methods)));
  }

  private static ImmutableMethod method(String name, String returns, String... annotations) {
    Set<ImmutableAnnotation> all =
        Arrays.stream(annotations)
            .map(type -> new ImmutableAnnotation(AnnotationVisibility.RUNTIME, type, Set.of()))
            .collect(Collectors.toSet());
    return new ImmutableMethod("LOwner;", name, List.of(), returns, 0, all, null, null);
  }

  private static ImmutableInstruction35c call(String owner, String name) {
    return new ImmutableInstruction35c(
        Opcode.INVOKE_VIRTUAL,
        1,
        0,
        0,
        0,
        0,
        0,
        new ImmutableMethodReference(owner, name, List.<String>of(), "V"));
  }

  private List<String> lost(String manifest, String... providers) {
    return ReflectionCheck.problems(before, after, manifest, Set.of(providers));
  }

  @Test
  void aLostClassOrConstructorIsNamedWithWhoNeedsIt() {
    compiled("a/Db", "androidx/room/RoomDatabase").access = Opcodes.ACC_ABSTRACT;
    compiled("a/Db_Impl", "a/Db");
    compiled("a/Job", "androidx/work/ListenableWorker");
    compiled("a/Main", "android/app/Activity");
    shipped("a/Job", List.of(), method("<init>", "V"));
    assertThat(lost("<activity android:name=\"a.Main\"/>", "a.Provider"))
        .containsExactly(
            "Android needs a/Main.<init>()V",
            "Room needs a/Db_Impl.<init>()V",
            "ServiceLoader needs a/Provider.<init>()V",
            "WorkManager needs a/Job.<init>(Landroid/content/Context;Landroidx/work/WorkerParameters;)V");
  }

  @Test
  void theMainDispatcherNeedsItsServiceFile() {
    String factory = "kotlinx/coroutines/android/AndroidDispatcherFactory";
    compiled(factory, "java/lang/Object");
    shipped(factory, List.of(), method("<init>", "V"));
    assertThat(lost(""))
        .singleElement()
        .asString()
        .startsWith("Dispatchers.Main needs a service file");
    assertThat(lost("", factory.replace('/', '.'))).isEmpty();
  }

  @Test
  void aRouteNeedsItsAnnotationsItsGenericsAndItsBodysFields() {
    compiled("a/Api", "java/lang/Object")
        .visitMethod(0, "pull", "()Lretrofit2/Call;", "()Lretrofit2/Call<L" + BODY + ";>;", null)
        .visitAnnotation("Lretrofit2/http/GET;", true);
    compiled(BODY, "java/lang/Object").visitField(0, "cursor", "J", null, null);
    shipped("a/Api", List.of(), method("pull", "Lretrofit2/Call;"));
    shipped(BODY, List.of());
    assertThat(lost(""))
        .containsExactly(
            "Moshi needs org/hyrounds/Body.cursor",
            "Retrofit needs Ldalvik/annotation/Signature; on a/Api.pull",
            "Retrofit needs Lretrofit2/http/GET; on a/Api.pull");

    shipped(
        "a/Api",
        List.of(),
        method(
            "pull", "Lretrofit2/Call;", "Lretrofit2/http/GET;", "Ldalvik/annotation/Signature;"));
    shipped(
        BODY,
        List.of(
            new ImmutableField(
                "L" + BODY + ";", "cursor", "J", 0, null, Set.<ImmutableAnnotation>of(), null)));
    assertThat(lost("")).isEmpty();
  }

  @Test
  void aJdkCallThatAndroidLacksIsNamedUnlessItIsGuarded() {
    var code =
        new ImmutableMethodImplementation(
            1,
            List.of(
                call("Ljava/lang/Thread;", "start"),
                call("Ljava/lang/Thread;", "notify"),
                call("Ljava/lang/Thread;", "onSpinWait"),
                call("Ljava/awt/Window;", "pack"),
                call("Landroid/view/View;", "invalidate")),
            null,
            null);
    shipped(
        "a/User",
        List.of(),
        new ImmutableMethod(
            "La/User;", "run", List.of(), "V", 0, Set.<ImmutableAnnotation>of(), null, code));
    assertThat(ApiCheck.problems(after.values(), ANDROID, List.of()))
        .containsExactly(
            "java/awt/Window.pack()V, used by a/User.run",
            "java/lang/Thread.onSpinWait()V, used by a/User.run");
    assertThat(
            ApiCheck.problems(
                after.values(), ANDROID, List.of("java/awt/", "java/lang/Thread.onSpinWait")))
        .isEmpty();
  }
}
