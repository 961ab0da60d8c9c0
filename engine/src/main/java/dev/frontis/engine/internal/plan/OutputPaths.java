package dev.frontis.engine.internal.plan;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.internal.model.Output;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Which paths an output may have. */
public final class OutputPaths {
  public static final String LOCK = ".frontis-lock";
  public static final String STAGING = ".frontis-staging";
  private static final int LONGEST_NAME = 255;

  private OutputPaths() {}

  /** Throws {@link DiagnosticException} if {@code output} could not be written safely. */
  public static void require(Output output) {
    String fault = fault(output.path());
    if (fault != null) {
      throw new DiagnosticException(
          Diagnostic.error("cannot write \"" + output.path() + "\": " + fault)
              .in(output.source())
              .withHint("change the file's name or its permalink"));
    }
  }

  /** Returns the error for an output whose path other outputs need as a folder. */
  public static Diagnostic fileAndFolder(Output file, Output inside) {
    return Diagnostic.error(
            "\"" + file.path() + "\" is a file, but \"" + inside.path() + "\" needs it as a folder")
        .in(file.source())
        .withHint("change this permalink, or that of " + inside.source());
  }

  /** Returns the form in which the file systems of macOS and Windows compare paths. */
  public static String fold(String path) {
    String composed = isAscii(path) ? path : Normalizer.normalize(path, Normalizer.Form.NFC);
    return composed.toLowerCase(Locale.ROOT);
  }

  /** Returns why {@code path} is not allowed, or null if it is. */
  public static @Nullable String fault(String path) {
    boolean ascii = isAscii(path);
    for (int start = 0; start <= path.length(); ) {
      int slash = path.indexOf('/', start);
      int end = slash < 0 ? path.length() : slash;
      if (end == start) {
        return "it is not a relative path to a file";
      }
      if (path.charAt(start) == '.') {
        String name = path.substring(start, end);
        if (name.equals(".") || name.equals("..")) {
          return "it could lead out of the destination";
        }
        if (name.equalsIgnoreCase(".git")
            || name.equalsIgnoreCase(LOCK)
            || name.equalsIgnoreCase(STAGING)) {
          return "the name " + name + " is reserved";
        }
      }
      int bytes =
          ascii ? end - start : path.substring(start, end).getBytes(StandardCharsets.UTF_8).length;
      if (bytes > LONGEST_NAME) {
        return "a name in it is longer than " + LONGEST_NAME + " bytes";
      }
      start = end + 1;
    }
    boolean windows = File.separatorChar == '\\';
    if (path.indexOf(0) >= 0 || (windows && (path.contains("\\") || path.contains(":")))) {
      return "it holds a character that file names cannot";
    }
    return ascii && !windows ? null : platformFault(path);
  }

  // java.io would write "?" for each character that the locale cannot encode.
  private static @Nullable String platformFault(String path) {
    try {
      return Path.of(path).isAbsolute() ? "it is not a relative path to a file" : null;
    } catch (InvalidPathException e) {
      return "this system cannot spell it (outside Windows, set LC_ALL=C.UTF-8)";
    }
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }
}
