package dev.frontis.plugins.sass;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Kills a compiler that takes too long, which is the only way to end a loop in Sass. */
final class Patience implements AutoCloseable {
  private static final int LONGEST_SECONDS = 120;

  /** Most sheets are done by then, and so are not stopped by every edit. */
  private static final int GRACE_MILLIS = 1000;

  private static final int LOOK_MILLIS = 100;

  private final Thread thread;
  private final AtomicBoolean settled = new AtomicBoolean();
  private volatile @Nullable String reason;

  /** Watches a process until this is closed. */
  Patience(Process process, Context context) {
    thread = new Thread(() -> watch(process, context), "frontis-sass-patience");
    thread.setDaemon(true);
    thread.start();
  }

  private void watch(Process process, Context context) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(LONGEST_SECONDS);
    try {
      Thread.sleep(GRACE_MILLIS);
      while (!context.isOutdated() && end - System.nanoTime() > 0) {
        Thread.sleep(LOOK_MILLIS);
      }
    } catch (InterruptedException closed) {
      return;
    }
    if (!settled.getAndSet(true)) {
      reason =
          context.isOutdated()
              ? "the Sass compiler was stopped, since the site changed while it ran"
              : "the Sass compiler did not finish in " + LONGEST_SECONDS + " seconds";
      process.destroyForcibly();
    }
  }

  /** Throws {@link DiagnosticException} if this has killed the process. */
  void check() {
    String killed = reason;
    if (killed != null) {
      throw new DiagnosticException(
          Diagnostic.error(killed).withHint("look for a loop without an end"));
    }
  }

  @Override
  public void close() {
    settled.set(true);
    thread.interrupt();
  }
}
