package dev.frontis.api.plugin;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.internal.Thrown;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts what a plugin threw into words: the cause and the fix. */
final class Failures {
  static final String REPORT = "report this to the plugin's author, or remove the JAR";
  private static final String MEND = "mend that line of the plugin; -v prints the stack trace";

  /** Java 1 wrote class files of version 45, and each release since has added one. */
  private static final int CLASS_FILE_OFFSET = 44;

  private Failures() {}

  /** Returns an error that reads "{@code what}: cause", for a call of the class {@code owner}. */
  static Diagnostic explain(String what, Throwable thrown, String owner, Origin origin) {
    return explain(what, new Thrown(thrown, owner), origin.jar().endsWith(".java"))
        .withCause(thrown);
  }

  private static Diagnostic explain(String what, Thrown thrown, boolean fromSource) {
    Throwable cause = thrown.cause();
    if (cause instanceof UnsupportedClassVersionError) {
      int running = Runtime.version().feature();
      return Diagnostic.error(
              what + ": it was compiled for " + javaOf(cause) + ", and this is Java " + running)
          .withHint(
              "run Frontis on that Java, or rebuild the plugin with maven.compiler.release set to "
                  + running);
    }
    String missing = thrown.missingClass();
    if (missing != null) {
      return Diagnostic.error(what + ": the class " + missing + " is missing" + thrown.place())
          .withHint(Thrown.libraryHint(fromSource));
    }
    if (cause instanceof ClassFormatError) {
      return Diagnostic.error(what + ": a class file is damaged (" + cause.getMessage() + ")")
          .withHint("build or download the JAR again");
    }
    if (cause instanceof IncompatibleClassChangeError) {
      return Diagnostic.error(what + ": " + cause + thrown.place())
          .withHint(
              "the plugin was compiled against another version of Frontis or of a library: rebuild"
                  + " it against frontis-api "
                  + Versions.FRONTIS);
    }
    return Diagnostic.error(what + ": " + cause + thrown.place())
        .withHint(fromSource ? MEND : REPORT);
  }

  private static String javaOf(Throwable error) {
    Matcher version =
        Pattern.compile("class file version (\\d+)").matcher(String.valueOf(error.getMessage()));
    return version.find()
        ? "Java " + (Integer.parseInt(version.group(1)) - CLASS_FILE_OFFSET)
        : "a newer Java";
  }
}
