package dev.frontis.engine.internal.serve;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.internal.model.Output;
import dev.frontis.engine.internal.pipeline.Outcome;
import dev.frontis.engine.internal.pipeline.Pipeline;
import dev.frontis.engine.internal.pipeline.Snapshot;
import dev.frontis.engine.internal.pipeline.SourceLines;
import dev.frontis.engine.internal.pipeline.Workspace;
import dev.frontis.engine.internal.plan.Routes;
import dev.frontis.engine.internal.watch.Watcher;
import dev.frontis.engine.internal.write.Changes;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The site as its files are now. Each change loads it anew, and pages render when they are asked
 * for. When changes pause, every page is rendered once to find errors in those that no one opens.
 */
final class LiveSite implements Watcher.Job {
  // The browser's requests after a reload go first.
  private static final long PAUSE_MILLIS = 150;

  private final Watcher watcher;
  private final Consumer<Outcome> listener;
  private volatile Edition edition =
      new Edition(new Routes("", Map.of()), "", List.of(), Version.first());

  // The rest belongs to the watcher's thread.
  private @Nullable Snapshot snapshot;
  private @Nullable Outcome failure;
  private String brokenPath = "";
  private long start;

  LiveSite(Watcher watcher, Consumer<Outcome> listener) {
    this.watcher = watcher;
    this.listener = listener;
  }

  /** Returns the site with every change that has been noticed, so that a reload is never stale. */
  Edition current() throws InterruptedException {
    watcher.catchUp();
    return edition;
  }

  /** Returns the site as it is, while a change may be on its way. */
  Edition latest() {
    return edition;
  }

  /** Returns the version as soon as it is not {@code known}, or after {@code millis}. */
  synchronized Version awaitOther(Version known, long millis) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    while (edition.version().equals(known) && end - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
    }
    return edition.version();
  }

  /** Throws {@link DiagnosticException}, whatever goes wrong. */
  byte[] render(Output.Rendered page) {
    Lock plugins = watcher.plugins();
    plugins.lock();
    try {
      return page.content().get();
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      throw new DiagnosticException(Watcher.problems(e));
    } finally {
      plugins.unlock();
    }
  }

  @Override
  public void apply(Workspace workspace, Set<Path> changed) {
    start = System.nanoTime();
    Snapshot loaded = Pipeline.load(workspace, changed, settings -> {});
    snapshot = loaded;
    failure = null;
    // If what was broken still is, the overlay stays rather than going and coming back.
    examine(loaded, loaded.plan().outputs().get(brokenPath));
    String basePath = loaded.settings().basePath();
    publish(
        new Routes(basePath, loaded.plan().outputs()),
        basePath,
        SourceLines.add(loaded.problems().list(), loaded.reader().registry()),
        Effect.of(changed));
  }

  @Override
  public void fail(Outcome outcome) {
    snapshot = null;
    failure = outcome;
    String basePath = edition.basePath();
    publish(new Routes(basePath, Map.of()), basePath, outcome.diagnostics(), Effect.RELOAD);
  }

  @Override
  public void finish(Workspace workspace) throws InterruptedException {
    Snapshot loaded = snapshot;
    if (failure != null) {
      listener.accept(failure);
    } else if (loaded != null && watcher.staysQuiet(PAUSE_MILLIS)) {
      for (Output output : loaded.plan().outputs().values()) {
        if (!watcher.staysQuiet(0)) {
          return;
        }
        // An asset, such as a resized photo, is made only when a browser asks for it.
        if (loaded.plan().pages().containsKey(output.path())) {
          examine(loaded, output);
        }
      }
      if (!watcher.staysQuiet(0)) {
        return;
      }
      Outcome outcome =
          loaded.outcome(Changes.NONE, start + TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
      if (outcome.succeeded()) {
        workspace.sweepConversions();
      }
      publish(edition.routes(), edition.basePath(), outcome.diagnostics(), Effect.NONE);
      listener.accept(outcome);
    }
  }

  private void examine(Snapshot loaded, @Nullable Output output) {
    try {
      if (output instanceof Output.Rendered page) {
        render(page);
      }
    } catch (DiagnosticException e) {
      loaded.problems().addAll(e.diagnostics());
      brokenPath = Objects.requireNonNull(output).path();
    }
  }

  private synchronized void publish(
      Routes routes, String basePath, List<Diagnostic> problems, Effect effect) {
    List<Diagnostic> errors = problems.stream().filter(Diagnostic::isError).toList();
    Version version =
        edition.version().after(errors.equals(edition.errors()) ? effect : Effect.RELOAD);
    edition = new Edition(routes, basePath, errors, version);
    notifyAll();
  }
}
