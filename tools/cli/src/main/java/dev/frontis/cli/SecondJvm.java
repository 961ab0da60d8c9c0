package dev.frontis.cli;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts Frontis again, with this JVM's options. */
final class SecondJvm {
  private SecondJvm() {}

  /** Returns a process that has not started; {@code options} come after this JVM's own. */
  static ProcessBuilder of(List<String> options, List<String> args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ownOptions());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(args);
    ProcessBuilder builder = new ProcessBuilder(command);
    // Their options are among the JVM's own already.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return builder;
  }

  /**
   * To list them, Java 17 makes a path of the working directory, which in the C locale fails for a
   * name outside ASCII. Any folder will do for that.
   */
  private static List<String> ownOptions() {
    String folder = System.getProperty("user.dir");
    System.setProperty("user.dir", System.getProperty("java.home"));
    try {
      return ManagementFactory.getRuntimeMXBean().getInputArguments();
    } finally {
      System.setProperty("user.dir", folder);
    }
  }
}
