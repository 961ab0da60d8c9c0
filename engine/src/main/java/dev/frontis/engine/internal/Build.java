package dev.frontis.engine.internal;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.WriteHook;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.support.Parallel;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.Profile;
import dev.frontis.engine.internal.write.Changes;
import dev.frontis.engine.internal.write.Destination;
import dev.frontis.engine.internal.write.Output;
import dev.frontis.engine.internal.write.Portability;
import dev.frontis.engine.internal.write.Transaction;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Renders a whole site and writes it, all or nothing. */
public final class Build {
  private static final Changes NO_CHANGES = new Changes(List.of(), 0, 0, List.of());

  private Build() {}

  /** Throws {@link DiagnosticException} if the plugins or the config are broken. */
  public static Outcome write(Workspace workspace) {
    return write(workspace, Set.of());
  }

  /** As {@link #write(Workspace)}, given the real paths that changed since the last time. */
  public static Outcome write(Workspace workspace, Set<Path> changed) {
    long start = System.nanoTime();
    Snapshot snapshot = load(workspace, changed);
    BuildOptions.Progress progress = workspace.options().progress();
    Portability.warn(snapshot.plan().outputs(), snapshot.plan()::atPermalink, snapshot.problems());
    Changes changes = NO_CHANGES;
    try {
      Destination destination = destination(snapshot.settings());
      if (snapshot.problems().failed()) {
        // Nothing will be written, but the other pages may be broken too.
        each(snapshot, progress, Build::render);
      } else {
        changes = write(snapshot, destination, progress);
        workspace.sweepCache();
        workspace.sweepContentCache();
      }
    } catch (DiagnosticException e) {
      snapshot.problems().addAll(e.diagnostics());
    }
    return outcome(snapshot, changes, start);
  }

  /** Loads the site, unless its destination is refused. */
  public static Snapshot load(Workspace workspace, Set<Path> changed) {
    return workspace.load(changed, Build::destination);
  }

  private static Changes write(
      Snapshot snapshot, Destination destination, BuildOptions.Progress progress) {
    Changes changes;
    long start;
    try (Transaction transaction = destination.begin()) {
      each(snapshot, progress, transaction::put);
      if (snapshot.problems().failed()) {
        return NO_CHANGES;
      }
      start = snapshot.profile().start();
      changes = transaction.commit();
    }
    snapshot.problems().addAll(changes.warnings());
    List<String> files = List.copyOf(snapshot.plan().outputs().keySet());
    for (WriteHook hook : snapshot.extensions().all(WriteHook.class)) {
      snapshot
          .extensions()
          .run(hook, context -> hook.afterWrite(destination.folder(), files, context));
    }
    snapshot.profile().stop(Profile.STEP, "write", start);
    return changes;
  }

  /** Does something with every output, on all cores, and gathers what it throws. */
  public static void each(
      Snapshot snapshot, BuildOptions.Progress progress, Consumer<Output> work) {
    long start = snapshot.profile().start();
    Map<String, Output> all = snapshot.plan().outputs();
    Set<String> started = new HashSet<>();
    AtomicInteger done = new AtomicInteger();
    // Each round may publish assets for the next.
    while (started.size() < all.size()) {
      boolean published = !started.isEmpty();
      List<List<Output>> batches = new ArrayList<>();
      Map<String, List<Output>> bySource = new HashMap<>();
      for (Output output : all.values()) {
        if (started.add(output.path())) {
          // Assets made from one file share work, such as decoding it, so they share a thread.
          // One that has no file is named after its maker, in brackets.
          boolean shares = published && !output.source().startsWith("(");
          List<Output> batch = shares ? bySource.get(output.source()) : null;
          if (batch == null) {
            batch = new ArrayList<>(1);
            batches.add(batch);
            if (shares) {
              bySource.put(output.source(), batch);
            }
          }
          batch.add(output);
        }
      }
      int total = started.size();
      Parallel.each(
          batches.size(),
          i -> {
            for (Output output : batches.get(i)) {
              try {
                work.accept(output);
              } catch (DiagnosticException e) {
                snapshot.problems().addAll(e.diagnostics());
              }
              progress.update(done.incrementAndGet(), total);
            }
          });
    }
    snapshot.profile().stop(Profile.STEP, "render", start);
  }

  private static void render(Output output) {
    if (output instanceof Output.Rendered rendered) {
      Objects.requireNonNull(rendered.content().get());
    }
  }

  /** Returns the outcome of work that began at the {@link System#nanoTime} {@code start}. */
  public static Outcome outcome(Snapshot snapshot, long start) {
    return outcome(snapshot, NO_CHANGES, start);
  }

  private static Outcome outcome(Snapshot snapshot, Changes changes, long start) {
    int pages = snapshot.plan().pages().size();
    return new Outcome(
        SourceLines.add(snapshot.problems().list(), snapshot.reader().registry()),
        snapshot.site().skipped(),
        snapshot.settings().places().destination(),
        pages,
        snapshot.plan().outputs().size() - pages,
        changes.written().size(),
        changes.removed(),
        Duration.ofNanos(System.nanoTime() - start),
        snapshot.profile().rows());
  }

  /** Cleaning runs no plugin's code, and says nothing of what only matters to a build. */
  public static Outcome clean(BuildOptions options) {
    long start = System.nanoTime();
    return Workspace.once(
        options.toBuilder()
            .safe(true)
            .strict(false)
            .cache(false)
            .set("loaders", Map.of("order", List.of(), "disable", List.of()))
            .build(),
        workspace -> {
          Settings settings = workspace.setUp(new Problems(false), new Profile(false)).settings();
          Changes changes = destination(settings).clean();
          Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
          return new Outcome(
              changes.warnings(),
              List.of(),
              settings.places().destination(),
              0,
              0,
              0,
              changes.removed(),
              elapsed,
              List.of());
        });
  }

  private static Destination destination(Settings settings) {
    Settings.Places places = settings.places();
    List<Path> inputs = new ArrayList<>(places.inputs());
    for (String key : Settings.FOLDER_KEYS) {
      inputs.add(places.source().resolve(settings.folder(key)));
    }
    for (String label : settings.collections().keySet()) {
      inputs.add(places.source().resolve(settings.folder("collections_dir")).resolve("_" + label));
    }
    return Destination.of(
        places.site(),
        places.source(),
        places.destination(),
        inputs,
        settings.config().texts("keep_files"));
  }
}
