package dev.frontis.cli;

import dev.frontis.api.Diagnostic;
import dev.frontis.cli.terminal.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The entry point. The exit status is 0 when done, 1 for bad input and 2 for wrong usage. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    String launcher = System.clearProperty(Preparation.LAUNCHER);
    if (launcher != null) {
      Runtime.getRuntime().addShutdownHook(new Preparation(launcher));
    }
    if (Utf8Relaunch.isNeeded()) {
      System.exit(Utf8Relaunch.run(args));
    }
    Terminal terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            System.getenv(),
            errIsTerminal());
    int status = run(terminal, Utf8Relaunch.arguments(args));
    // From Java 21 on, System.exit first looks for a logger in every JAR of the class path.
    if (status != 0 || isKeptAlive()) {
      System.exit(status);
    }
  }

  /** Returns whether a thread, such as a plugin's, would keep the JVM from ending with this one. */
  private static boolean isKeptAlive() {
    Thread[] threads = new Thread[Thread.activeCount() * 2 + 8];
    int count = Thread.enumerate(threads);
    for (int i = 0; i < count; i++) {
      if (!threads[i].isDaemon() && !threads[i].equals(Thread.currentThread())) {
        return true;
      }
    }
    return count == threads.length;
  }

  static int run(Terminal terminal, String... args) {
    int status;
    try {
      QuickBuild quick = new QuickBuild(terminal);
      if (args.length == 1 && (args[0].equals("--version") || args[0].equals("-V"))) {
        terminal.out().println(FrontisCommand.versionLine());
        status = 0;
      } else if (quick.parse(args)) {
        terminal.setVerbosity(quick.root.quiet, quick.root.verbose);
        status = quick.build.call();
      } else {
        status = Commands.execute(terminal, args);
      }
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      status = Failures.report(e, terminal);
    }
    terminal.print("");
    if (terminal.out().checkError()) {
      terminal.report(Diagnostic.error("standard output could not be written"));
      return 1;
    }
    return status;
  }

  /** Java itself can tell only whether input and output both are a terminal. */
  @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 have a console without a terminal.
  private static boolean errIsTerminal() {
    String fromLauncher = System.getProperty("frontis.terminal");
    if (fromLauncher != null) {
      return Boolean.parseBoolean(fromLauncher);
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      int java = Runtime.version().feature();
      return (java < 22 || java > 24) && System.console() != null && System.getenv("TERM") != null;
    }
  }
}
