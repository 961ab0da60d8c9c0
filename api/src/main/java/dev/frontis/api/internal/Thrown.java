package dev.frontis.api.internal;

import java.lang.reflect.InvocationTargetException;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a plugin's code threw, as its author needs to hear it. */
public final class Thrown {
  /** Causes may form a circle. */
  private static final int MOST_CAUSES = 20;

  private static final List<String> HOST =
      List.of("java.", "javax.", "jdk.", "sun.", "kotlin.", "org.pf4j.", "dev.frontis.");

  private final List<Throwable> chain = new ArrayList<>();
  private final String owner;

  /** Takes what was thrown, and the name of the plugin's class that was called. */
  public Thrown(Throwable thrown, String owner) {
    this.owner = owner;
    for (Throwable at = thrown; at != null && chain.size() < MOST_CAUSES; at = at.getCause()) {
      chain.add(at);
    }
  }

  /** Returns whether a class was compiled from a plugin's Java file, and so lies in no JAR. */
  public static boolean isFromSource(Class<?> type) {
    CodeSource code = type.getProtectionDomain().getCodeSource();
    // Frontis's own classes have no location either, if they come from a moved start-up cache.
    return code != null
        && code.getLocation() == null
        && !Objects.equals(type.getClassLoader(), Thrown.class.getClassLoader());
  }

  /** Returns the fix for a missing class. */
  public static String libraryHint(boolean fromSource) {
    return fromSource
        ? "name the library that has it in the plugin's file, as //DEPS group:artifact:version, and"
            + " run \"frontis install\""
        : "bundle the library that has it into the plugin's JAR, or name the plugin that has it in"
            + " Plugin-Dependencies";
  }

  /** Returns what was thrown, less the wrappers of reflection and of static initialisers. */
  public Throwable cause() {
    for (int i = 0; i + 1 < chain.size(); i++) {
      Throwable at = chain.get(i);
      // A class whose initialiser failed once is "not found" from then on, with that as the cause.
      boolean wrapper =
          at instanceof InvocationTargetException
              || at instanceof ExceptionInInitializerError
              || (at instanceof NoClassDefFoundError
                  && chain.get(i + 1) instanceof ExceptionInInitializerError);
      if (!wrapper) {
        return at;
      }
    }
    return chain.get(chain.size() - 1);
  }

  /** Returns the name of the class whose absence is behind this, however it was wrapped. */
  public @Nullable String missingClass() {
    for (Throwable at : chain) {
      String name = at.getMessage();
      if ((at instanceof ClassNotFoundException || at instanceof NoClassDefFoundError)
          && name != null
          && !name.contains(" ")) {
        return name.replace('/', '.');
      }
    }
    return null;
  }

  /**
   * Returns " (at Keys.java:12)" for the innermost line of the owner's package, or else of any code
   * that is not Java's or Frontis's; or "" if there is none.
   */
  public String place() {
    String home = owner.substring(0, owner.lastIndexOf('.') + 1);
    String other = "";
    for (int i = chain.size() - 1; i >= 0; i--) {
      boolean calledByHost = false;
      for (StackTraceElement frame : chain.get(i).getStackTrace()) {
        String type = frame.getClassName();
        if (frame.getFileName() == null) {
          continue;
        }
        int line = frame.getLineNumber();
        String place = " (at " + frame.getFileName() + (line < 1 ? "" : ":" + line) + ")";
        if (home.isEmpty() ? !type.contains(".") : type.startsWith(home)) {
          return place;
        }
        // What lies below Frontis's own frames is the program that started it.
        calledByHost |= type.startsWith("dev.frontis.");
        if (other.isEmpty() && !calledByHost && HOST.stream().noneMatch(type::startsWith)) {
          other = place;
        }
      }
    }
    return other;
  }
}
