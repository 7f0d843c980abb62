package org.hyrounds.apk;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.PrivateKey;
import java.util.List;

/**
 * Signs the APK with apksig and verifies the result. Google alone publishes apksig, so it is
 * fetched at run time and called by reflection.
 */
final class SignStep {
  private static final String APKSIG = "com.android.apksig.";

  private SignStep() {}

  static Path run(Build build, Path unsigned, SigningKey key) throws IOException {
    Fingerprint inputs =
        new Fingerprint()
            .text(build.libraries().locked("apksig"))
            .content(unsigned)
            .bytes(key.chain().get(0).getPublicKey().getEncoded())
            .text(key.chain());
    return build
        .steps()
        .run(
            "sign",
            inputs,
            directory -> {
              File signed = directory.resolve("signed.apk").toFile();
              try (URLClassLoader apksig =
                  Tool.loader(
                      build.libraries().classPath("apksig"),
                      ClassLoader.getPlatformClassLoader())) {
                sign(apksig, key, unsigned.toFile(), signed);
                verify(apksig, signed);
              } catch (InvocationTargetException e) {
                throw new BuildException("apksig failed: " + e.getCause(), e);
              } catch (ReflectiveOperationException e) {
                throw new BuildException("This version of apksig lacks " + e.getMessage(), e);
              }
            })
        .resolve("signed.apk");
  }

  private static void sign(ClassLoader apksig, SigningKey key, File in, File out)
      throws ReflectiveOperationException {
    Object config =
        apksig
            .loadClass(APKSIG + "ApkSigner$SignerConfig$Builder")
            .getConstructor(String.class, PrivateKey.class, List.class)
            .newInstance("hyrounds", key.key(), key.chain());
    Class<?> type = apksig.loadClass(APKSIG + "ApkSigner$Builder");
    Object builder = type.getConstructor(List.class).newInstance(List.of(call(config, "build")));
    type.getMethod("setInputApk", File.class).invoke(builder, in);
    type.getMethod("setOutputApk", File.class).invoke(builder, out);
    // Only Android 6 and older need the JAR signature.
    type.getMethod("setV1SigningEnabled", boolean.class).invoke(builder, false);
    call(call(builder, "build"), "sign");
  }

  private static void verify(ClassLoader apksig, File apk) throws ReflectiveOperationException {
    Object builder =
        apksig
            .loadClass(APKSIG + "ApkVerifier$Builder")
            .getConstructor(File.class)
            .newInstance(apk);
    Object result = call(call(builder, "build"), "verify");
    if (!call(result, "isVerified").equals(true)) {
      throw new BuildException("The signed APK does not verify: " + call(result, "getAllErrors"));
    }
  }

  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }
}
