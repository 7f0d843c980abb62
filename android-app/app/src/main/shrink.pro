# R8's rules, beside those that the libraries bring and those that the build writes for the
# manifest and for service files.

# Real names keep a stack trace from the field readable, and resources beside their classes.
-dontobfuscate
-keepattributes SourceFile, LineNumberTable, Signature, InnerClasses, EnclosingMethod, *Annotation*, AnnotationDefault

# Only the libraries shrink. Room, Retrofit and Moshi reach into our classes by reflection, and the
# arithmetic that ships should be the arithmetic that was tested.
-keep class org.hyrounds.** { *; }

# Enum.valueOf, EnumSet and EnumMap call values() by reflection.
-keepclassmembers enum * {
    public static **[] values();
    public static ** valueOf(java.lang.String);
}

# WorkManager stores class names in its database and makes the classes from them.
-keep class * extends androidx.work.ListenableWorker { <init>(android.content.Context, androidx.work.WorkerParameters); }
-keep class * extends androidx.work.InputMerger { <init>(); }

# What Android itself calls by name. The Android Gradle plugin has the like among its defaults.
-keepclasseswithmembernames,includedescriptorclasses class * { native <methods>; }
-keepclassmembers class * implements android.os.Parcelable { public static final ** CREATOR; }
-keepclassmembers public class * extends android.view.View { void set*(***); *** get*(); }

# A foldable device supplies these, and androidx.window looks before it uses them.
-dontwarn androidx.window.extensions.**, androidx.window.sidecar.**
