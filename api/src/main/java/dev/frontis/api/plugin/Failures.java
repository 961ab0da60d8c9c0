package dev.frontis.api.plugin;

import dev.frontis.api.Diagnostic;
import java.lang.reflect.InvocationTargetException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts what a plugin threw into words: the cause and the fix. */
final class Failures {
  static final String REPORT = "report this to the plugin's author, or remove the JAR";

  /** Java 1 wrote class files of version 45, and each release since has added one. */
  private static final int CLASS_FILE_OFFSET = 44;

  private Failures() {}

  /** Returns an error that reads "{@code what}: cause". */
  static Diagnostic explain(String what, Throwable thrown) {
    Throwable cause = unwrap(thrown);
    if (cause instanceof UnsupportedClassVersionError) {
      int running = Runtime.version().feature();
      return Diagnostic.error(
              what + ": it was compiled for " + javaOf(cause) + ", and this is Java " + running)
          .withHint(
              "run Frontis on that Java, or rebuild the plugin with maven.compiler.release set to "
                  + running);
    }
    if (cause instanceof ClassNotFoundException || isMissingClass(cause)) {
      String name = String.valueOf(cause.getMessage()).replace('/', '.');
      return Diagnostic.error(what + ": the class " + name + " is missing")
          .withHint(
              "bundle the library that has it into the plugin's JAR, or name the plugin that has"
                  + " it in Plugin-Dependencies");
    }
    if (cause instanceof ClassFormatError) {
      return Diagnostic.error(what + ": a class file is damaged (" + cause.getMessage() + ")")
          .withHint("build or download the JAR again");
    }
    if (cause instanceof IncompatibleClassChangeError) {
      return Diagnostic.error(what + ": " + describe(cause))
          .withHint(
              "the plugin was compiled against another version of Frontis or of a library: rebuild"
                  + " it against frontis-api "
                  + Versions.FRONTIS);
    }
    return Diagnostic.error(what + ": " + describe(cause)).withHint(REPORT);
  }

  private static Throwable unwrap(Throwable thrown) {
    Throwable cause = thrown.getCause();
    // A class whose initialiser failed once is "not found" from then on, with that as the cause.
    boolean wrapper =
        thrown instanceof InvocationTargetException
            || thrown instanceof ExceptionInInitializerError
            || (thrown instanceof NoClassDefFoundError
                && cause instanceof ExceptionInInitializerError);
    return wrapper && cause != null ? unwrap(cause) : thrown;
  }

  private static boolean isMissingClass(Throwable cause) {
    return cause instanceof NoClassDefFoundError
        && cause.getCause() instanceof ClassNotFoundException;
  }

  private static String javaOf(Throwable error) {
    Matcher version =
        Pattern.compile("class file version (\\d+)").matcher(String.valueOf(error.getMessage()));
    return version.find()
        ? "Java " + (Integer.parseInt(version.group(1)) - CLASS_FILE_OFFSET)
        : "a newer Java";
  }

  /** Stack traces are not printed, so the one frame that an author needs goes in the message. */
  private static String describe(Throwable cause) {
    for (StackTraceElement frame : cause.getStackTrace()) {
      if (!frame.getClassName().startsWith("java.") && !frame.getClassName().startsWith("jdk.")) {
        return frame.getFileName() == null || frame.getLineNumber() < 1
            ? cause.toString()
            : cause + " (at " + frame.getFileName() + ":" + frame.getLineNumber() + ")";
      }
    }
    return cause.toString();
  }
}
