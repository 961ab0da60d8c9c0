package dev.frontis.engine.internal.watch;

import dev.frontis.engine.internal.model.Options;
import dev.frontis.engine.internal.model.Progress;
import dev.frontis.engine.internal.pipeline.Outcome;
import dev.frontis.engine.internal.pipeline.Pipeline;
import dev.frontis.engine.internal.pipeline.Workspace;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds to disk after each change. */
public final class Rebuilder implements Watcher.Job {
  private final Consumer<Outcome> listener;
  private @Nullable Outcome outcome;

  private Rebuilder(Consumer<Outcome> listener) {
    this.listener = listener;
  }

  public static Watcher start(Options options, Progress progress, Consumer<Outcome> listener) {
    Watcher watcher = new Watcher(options, progress, null);
    watcher.start(new Rebuilder(listener));
    return watcher;
  }

  @Override
  public void apply(Workspace workspace, Set<Path> changed) {
    outcome = Pipeline.build(workspace, changed);
  }

  @Override
  public void fail(Outcome failure) {
    outcome = failure;
  }

  @Override
  public void finish(Workspace workspace) {
    listener.accept(Objects.requireNonNull(outcome));
  }
}
