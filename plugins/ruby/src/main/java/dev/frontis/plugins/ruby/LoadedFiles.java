package dev.frontis.plugins.ruby;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import java.io.File;
import java.util.HashMap;
import java.util.Map;
import org.jruby.Ruby;
import org.jruby.RubyHash;

/**
 * The files on disk that a runtime has loaded, by whatever means, so that a preview sees an edit to
 * any of them. The runtime's lock guards it.
 */
final class LoadedFiles {
  private final RubyHash parsed;
  private final Map<File, String> stamps = new HashMap<>();
  private int edition;

  LoadedFiles(Ruby runtime) {
    // Ruby enters each file that it parses in this constant, if there is one.
    parsed = RubyHash.newHash(runtime);
    runtime.getObject().setConstant("SCRIPT_LINES__", parsed);
  }

  /** Takes note of what was loaded by a call that began at {@code millis}. */
  void note(long millis, Context context) {
    if (parsed.isEmpty()) {
      return;
    }
    for (Object name : parsed.keySet()) {
      // The runtime's working folder is the site's.
      File file = new File(name.toString());
      file = file.isAbsolute() ? file : new File(context.siteFolder().toFile(), name.toString());
      if (file.isFile()) {
        // One that was saved during the call may have been loaded as it was before.
        stamps.put(file, file.lastModified() < millis ? stamp(file) : "");
        watch(file, context);
      }
    }
    parsed.clear();
  }

  /** Returns a number that grows when a loaded file has changed. Call it as each build starts. */
  int edition(Context context) {
    if (stamps.entrySet().stream().anyMatch(it -> !stamp(it.getKey()).equals(it.getValue()))) {
      stamps.clear();
      edition++;
    }
    stamps.keySet().forEach(file -> watch(file, context));
    return edition;
  }

  private static void watch(File file, Context context) {
    try {
      context.read(SiteCode.pathTo(file.toPath().normalize(), context));
    } catch (IllegalArgumentException | DiagnosticException outsideTheProject) {
      // Such a file, as a gem's, is looked at again only when something else changes.
    }
  }

  private static String stamp(File file) {
    return file.length() + " " + file.lastModified();
  }
}
