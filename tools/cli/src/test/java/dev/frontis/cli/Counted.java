package dev.frontis.cli;

import dev.frontis.cli.terminal.Terminal;
import java.io.InputStream;
import java.util.Map;

/**
 * Builds a site twice, into two folders, and prints the bytes that each build allocated. The JVM
 * must run with a collector that frees nothing.
 */
final class Counted {
  private Counted() {}

  public static void main(String[] args) {
    // This opens every JAR, whose number and size are no fault of the build.
    if (ClassLoader.getSystemResource("in no JAR") != null) {
      throw new IllegalStateException();
    }
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), System.err, System.err, Map.of(), false);
    for (String folder : new String[] {args[1], args[2]}) {
      long before = used();
      if (Main.run(terminal, "build", "-q", "--no-cache", "-d", folder, args[0]) != 0) {
        System.exit(1);
      }
      System.out.println(used() - before);
    }
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
