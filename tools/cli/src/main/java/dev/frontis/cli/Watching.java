package dev.frontis.cli;

import dev.frontis.api.Diagnostic;
import dev.frontis.cli.terminal.Terminal;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.Watch;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/** Runs {@code build --watch}, and keeps it or a preview going until the user stops it. */
final class Watching {
  private static final long PATIENCE_MILLIS = 5_000;

  private final Terminal terminal;
  private @Nullable List<Diagnostic> reported;

  private Watching(Terminal terminal) {
    this.terminal = terminal;
  }

  static int build(BuildOptions options, Terminal terminal) {
    Watch watch = Frontis.watch(options, new Watching(terminal)::report);
    terminal.note("Watching until Ctrl-C.");
    return untilStopped(watch::close);
  }

  /** Waits for a signal or an interrupt, then gives a build in progress some time to finish. */
  static int untilStopped(Runnable close) {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> runBriefly(close)));
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      close.run();
      Thread.currentThread().interrupt();
    }
    return 0;
  }

  /** A plugin that hangs must not keep Ctrl-C from working. */
  private static void runBriefly(Runnable task) {
    Thread thread = new Thread(task, "frontis-stop");
    thread.start();
    try {
      thread.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void report(BuildResult result) {
    boolean changed = result.written() > 0 || result.removed() > 0;
    if (changed || !result.diagnostics().equals(reported) || terminal.isVerbose()) {
      reported = result.diagnostics();
      BuildReport.print(result, terminal);
    }
  }
}
