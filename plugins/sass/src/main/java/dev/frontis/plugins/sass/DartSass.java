package dev.frontis.plugins.sass;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The process of the built-in compiler. It takes one sheet at a time, and restarts if it dies. */
final class DartSass implements AutoCloseable {
  private final Unpacker unpacker;
  private volatile @Nullable Process process;

  DartSass(Unpacker unpacker) {
    this.unpacker = unpacker;
  }

  synchronized Run compile(Sheet sheet, Imports imports) {
    CompletableFuture<Boolean> finished = new CompletableFuture<>();
    try {
      Process running = running();
      // Killing the process is the only way to end a loop in Sass.
      var unused =
          finished
              .completeOnTimeout(false, SassSettings.TIMEOUT_SECONDS, TimeUnit.SECONDS)
              .thenAccept(inTime -> stopUnless(inTime, running));
      return new Compilation(sheet, imports).run(running);
    } catch (DiagnosticException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      stop();
      if (finished.isDone()) {
        throw SassSettings.timedOut();
      }
      throw new DiagnosticException(
          Diagnostic.error("the built-in Sass compiler cannot run: " + e.getMessage())
              .withHint(
                  "set FRONTIS_CACHE to a folder from which programs may run, or install sass and"
                      + " name it in \"sass.compiler\""),
          e);
    } finally {
      finished.complete(true);
    }
  }

  private static void stopUnless(boolean inTime, Process running) {
    if (!inTime) {
      running.destroyForcibly();
    }
  }

  private Process running() throws IOException {
    Process running = process;
    if (running == null || !running.isAlive()) {
      running = unpacker.start("--embedded");
      process = running;
    }
    return running;
  }

  private void stop() {
    Process running = process;
    process = null;
    if (running != null) {
      running.destroyForcibly();
    }
  }

  /** It takes no lock, so that a preview can end while a sheet is in an endless loop. */
  @Override
  public void close() {
    Process running = process;
    stop();
    unpacker.removeTemporary(running);
  }
}
