package dev.frontis.api.plugin;

import dev.frontis.api.DataLoader;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.DataFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Checks the file extensions that a plugin declares: a misspelt one would just match no file. */
final class FileExtensions {
  private FileExtensions() {}

  /** Returns what is wrong with those of {@code extension}, or null. */
  static @Nullable Diagnostic check(Object extension, String name, Origin origin) {
    String who = "the extension \"" + name + "\"";
    try {
      for (String read : read(extension)) {
        if (matchesNoFile(read)) {
          return refuse(who + " has \"" + read + "\" in extensions(), which matches no file");
        }
      }
      if (extension instanceof FrontMatterLoader loader) {
        for (String type : loader.fileTypes()) {
          if (matchesNoFile(type)) {
            return refuse(who + " has \"" + type + "\" in fileTypes(), which matches no file");
          }
        }
      }
      String written = extension instanceof Converter c ? c.outputExtension() : "html";
      return written.matches("[^./\\\\][^/\\\\]*")
          ? null
          : refuse(who + " has \"" + written + "\" as its outputExtension()");
    } catch (Throwable e) {
      return Failures.explain(
          who + " cannot name its file extensions", e, extension.getClass().getName(), origin);
    }
  }

  private static boolean matchesNoFile(String type) {
    return !type.matches("[^./\\\\]+") || !type.equals(type.toLowerCase(Locale.ROOT));
  }

  private static List<String> read(Object extension) {
    List<String> all = new ArrayList<>();
    if (extension instanceof Converter converter) {
      all.addAll(converter.extensions());
    }
    if (extension instanceof DataFormat format) {
      all.addAll(format.extensions());
    }
    if (extension instanceof DataLoader loader) {
      all.addAll(loader.extensions());
    }
    return all;
  }

  private static Diagnostic refuse(String message) {
    return Diagnostic.error(message)
        .withHint("write a file extension in lower case and without its dot, such as \"txt\"");
  }
}
