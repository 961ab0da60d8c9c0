package dev.frontis.cli;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.Map;

/**
 * Has the launcher make its class-data archive in the background, once this process ends. Started
 * from here and not from the script, it neither slows the command nor holds the command's streams.
 */
final class Preparation extends Thread {
  /** The launcher names itself in this property when it has no archive yet. */
  static final String LAUNCHER = "frontis.prepare";

  private final String launcher;

  Preparation(String launcher) {
    this.launcher = launcher;
  }

  @Override
  public void run() {
    // On Unix, a JVM that has a running child takes 300 ms longer to end. So the child hands on.
    boolean windows = launcher.endsWith(".cmd");
    ProcessBuilder builder =
        windows
            ? new ProcessBuilder(launcher)
            : new ProcessBuilder("/bin/sh", "-c", "/bin/sh \"$0\" &", launcher);
    Map<String, String> environment = builder.environment();
    environment.put("FRONTIS_PREPARE", "idle");
    // The user may want to delete the working directory, which Windows refuses while it is in use.
    builder.directory(new File(launcher).getParentFile());
    String cache = environment.getOrDefault("FRONTIS_CACHE", "");
    if (!cache.isEmpty()) {
      environment.put("FRONTIS_CACHE", new File(cache).getAbsolutePath());
    }
    try {
      Process child =
          builder.redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD).start();
      if (!windows) {
        child.waitFor();
      }
    } catch (IOException | InterruptedException e) {
      // Frontis works without the archive, and a later run tries again.
    }
  }
}
