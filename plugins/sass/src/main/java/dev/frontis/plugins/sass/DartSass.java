package dev.frontis.plugins.sass;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The process of the built-in compiler. It takes one sheet at a time, and restarts if it dies. */
final class DartSass implements AutoCloseable {
  private final Unpacker unpacker;
  private volatile @Nullable Process process;

  DartSass(Unpacker unpacker) {
    this.unpacker = unpacker;
  }

  synchronized Run compile(Sheet sheet, Imports imports, Context context) {
    try {
      return run(running(), new Compilation(sheet, imports), context);
    } catch (DiagnosticException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // When the compiler itself fails, its message goes on with the stack of its own code.
      String report = String.valueOf(e.getMessage());
      Diagnostic exhaustion = Causes.exhaustion(report);
      throw new DiagnosticException(
          exhaustion != null
              ? exhaustion
              : Diagnostic.error(
                      "the built-in Sass compiler cannot run: " + report.split("\n", 2)[0])
                  .withHint(
                      "set FRONTIS_CACHE to a folder from which programs may run, or install sass"
                          + " and name it in \"sass.compiler\""),
          e);
    }
  }

  private Run run(Process running, Compilation compilation, Context context) throws IOException {
    try (Patience patience = new Patience(running, context)) {
      try {
        return compilation.run(running);
      } catch (DiagnosticException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        stop();
        patience.check();
        throw e;
      }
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
