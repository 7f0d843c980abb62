# R8's rules, beside those that the libraries bring and those that aapt2 writes for the manifest.

# Real names keep a stack trace from the field readable, and resources beside their classes.
-dontobfuscate
-keepattributes SourceFile, LineNumberTable, Signature, InnerClasses, EnclosingMethod, *Annotation*, AnnotationDefault

# Room, Retrofit, Moshi and WorkManager reach into the app and the wire messages by reflection.
-keep class org.hyrounds.app.**, org.hyrounds.sync.** { *; }

# Enum.valueOf, EnumSet and EnumMap call values() by reflection, and Moshi reads the constants.
-keepclassmembers enum * {
    public static **[] values();
    public static ** valueOf(java.lang.String);
}
-keepclassmembers enum org.hyrounds.** { <fields>; }

-keep class kotlinx.coroutines.android.AndroidDispatcherFactory { <init>(); }
-keep class * extends androidx.work.ListenableWorker { <init>(android.content.Context, androidx.work.WorkerParameters); }
-keep class * extends androidx.work.InputMerger { <init>(); }

# What Android itself calls by name. The Android Gradle plugin has the like among its defaults.
-keepclasseswithmembernames,includedescriptorclasses class * { native <methods>; }
-keepclassmembers class * implements android.os.Parcelable { public static final ** CREATOR; }
-keepclassmembers public class * extends android.view.View { void set*(***); *** get*(); }
-keep @androidx.annotation.Keep class * { *; }
-keepclasseswithmembers class * { @androidx.annotation.Keep <methods>; }
-keepclasseswithmembers class * { @androidx.annotation.Keep <fields>; }
-keepclasseswithmembers class * { @androidx.annotation.Keep <init>(...); }

# A foldable device supplies these, and androidx.window looks before it uses them.
-dontwarn androidx.window.extensions.**, androidx.window.sidecar.**
