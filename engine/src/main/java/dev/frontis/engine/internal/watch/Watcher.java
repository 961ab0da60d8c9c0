package dev.frontis.engine.internal.watch;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.model.Options;
import dev.frontis.engine.internal.model.Progress;
import dev.frontis.engine.internal.pipeline.Outcome;
import dev.frontis.engine.internal.pipeline.Setup;
import dev.frontis.engine.internal.pipeline.SourceLines;
import dev.frontis.engine.internal.pipeline.Workspace;
import dev.frontis.engine.internal.support.Parallel;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/** The thread that hands each change of a site's files to a job. Thread-safe. */
public final class Watcher implements AutoCloseable {
  /** What is done about changes. It is called on the watcher's thread only. */
  public interface Job {
    /**
     * Loads the site. No one holds {@link #plugins()} meanwhile.
     *
     * @param changed real paths; a folder stands for anything in it
     * @throws DiagnosticException if the plugins or the config are broken
     */
    void apply(Workspace workspace, Set<Path> changed);

    /** Hears why the site could not be loaded. */
    void fail(Outcome outcome);

    /** Does what can wait, and tells the listener. */
    void finish(Workspace workspace) throws InterruptedException;
  }

  private static final long PATROL_MILLIS = 500;

  private final Workspace workspace;
  private final Batches batches = new Batches();
  private final ReadWriteLock lock = new ReentrantReadWriteLock();
  private final Set<Path> changed = new HashSet<>();
  private Scope scope;
  private @Nullable Events events;
  private boolean polls;
  private volatile @Nullable Thread thread;

  /**
   * Makes a watcher that has not started.
   *
   * @param url what takes the place of the site's address, or null to keep it
   * @throws DiagnosticException if the options name something that is not there
   */
  public Watcher(Options options, Progress progress, @Nullable String url) {
    scope = Scope.of(options);
    polls = Boolean.TRUE.equals(options.overrides().get("force_polling"));
    workspace = new Workspace(options, progress, true, url);
  }

  /** Runs {@code job} now, and after each change. */
  public void start(Job job) {
    batches.lose();
    Thread started = new Thread(null, () -> run(job), "frontis-watch", Parallel.STACK_BYTES);
    thread = started;
    started.start();
  }

  /** Waits until the changes that were noticed so far have been applied. */
  public void catchUp() throws InterruptedException {
    batches.awaitHandled();
  }

  /** Returns whether {@code millis} pass with no change, and without this being closed. */
  public boolean staysQuiet(long millis) throws InterruptedException {
    return batches.staysQuiet(millis);
  }

  /** Returns the lock under which no plugin is stopped or replaced. */
  public Lock plugins() {
    return lock.readLock();
  }

  /** Returns the problems that anything thrown stands for. */
  public static List<Diagnostic> problems(Throwable thrown) {
    return thrown instanceof DiagnosticException e
        ? e.diagnostics()
        : List.of(
            Diagnostic.error("Frontis failed unexpectedly: " + thrown)
                .withHint("run frontis build -v for the stack trace, and report it as a bug"));
  }

  @Override
  public void close() {
    batches.close();
    Thread running = thread;
    try {
      if (running != null && running != Thread.currentThread()) {
        running.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run(Job job) {
    try {
      for (Batches.Batch batch = batches.take(); batch != null; batch = batches.take()) {
        apply(job, batch);
        batches.handled(batch);
        finish(job);
        while (batches.staysQuiet(PATROL_MILLIS)) {
          if ((events != null && events.isStale())
              || workspace.watched().anyChanged(file -> !scope.needs(DiskFolder.real(file)))) {
            batches.lose();
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      batches.close();
      stop();
    }
  }

  private void apply(Job job, Batches.Batch batch) {
    long start = System.nanoTime();
    changed.addAll(batch.paths());
    if (batch.incomplete()) {
      changed.addAll(scope.roots());
    }
    lock.writeLock().lock();
    try {
      workspace.watched().outdatedWhen(() -> batches.isPast(batch));
      follow(batch.incomplete());
      job.apply(workspace, Set.copyOf(changed));
      changed.clear();
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      List<Diagnostic> problems = SourceLines.add(problems(e), null);
      job.fail(Outcome.stopped(problems, Duration.ofNanos(System.nanoTime() - start)));
    } finally {
      lock.writeLock().unlock();
    }
  }

  /** A listener that throws is reported as any thread's failure is, and the watch goes on. */
  private void finish(Job job) throws InterruptedException {
    try {
      job.finish(workspace);
    } catch (RuntimeException e) {
      Thread self = Thread.currentThread();
      self.getUncaughtExceptionHandler().uncaughtException(self, e);
    }
  }

  /** Watches what the config now names, before it is read, so that no change falls between. */
  private void follow(boolean anew) {
    boolean polled = polls;
    try {
      Setup setup = Setup.of(workspace);
      scope = Scope.of(setup);
      polls = setup.settings().config().flag("force_polling", false);
    } catch (DiagnosticException e) {
      // The load reports it. The fix may be made outside the site, as in a theme's config.
      for (Diagnostic problem : e.diagnostics()) {
        File file = new File(problem.file());
        scope = file.isFile() ? scope.with(DiskFolder.real(file.toPath())) : scope;
      }
    }
    Events old = events;
    if (anew || polls != polled || old == null || !old.scope().equals(scope)) {
      try {
        events = Events.open(scope, batches, polls);
      } catch (IOException e) {
        throw new DiagnosticException(
            Diagnostic.error("cannot watch the site's files: " + e.getMessage())
                .withHint(
                    "use --force-polling, or on Linux raise the limits in /proc/sys/fs/inotify"),
            e);
      }
      if (old != null) {
        old.close();
      }
    }
  }

  private void stop() {
    if (events != null) {
      events.close();
    }
    lock.writeLock().lock();
    try {
      workspace.close();
    } finally {
      lock.writeLock().unlock();
    }
  }
}
