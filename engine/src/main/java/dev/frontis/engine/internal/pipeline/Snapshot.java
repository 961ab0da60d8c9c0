package dev.frontis.engine.internal.pipeline;

import dev.frontis.api.site.SiteExtension;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.Progress;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.plan.Plan;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.render.AllOutputs;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.Profile;
import dev.frontis.engine.internal.write.Changes;
import java.time.Duration;

/**
 * A site as it was read at one moment, ready to render. Thread-safe.
 *
 * @param plan its outputs, each of which renders when it is asked for its content
 * @param problems what was wrong so far; warnings are added as pages render
 */
public record Snapshot(
    Settings settings,
    Site site,
    Plan plan,
    Extensions extensions,
    SourceReader reader,
    Problems problems,
    Profile profile) {
  public AllOutputs outputs(Progress progress) {
    boolean inOrder = false;
    for (SiteExtension extension : extensions.all(SiteExtension.class)) {
      inOrder |= extension.needsOrder();
    }
    return new AllOutputs(plan, inOrder, progress, problems, profile);
  }

  /** Returns the outcome of work that began at the {@link System#nanoTime} {@code start}. */
  public Outcome outcome(Changes changes, long start) {
    int pages = plan.pages().size();
    return new Outcome(
        SourceLines.add(problems.list(), reader.registry()),
        site.skipped(),
        settings.places().destination(),
        pages,
        plan.outputs().size() - pages,
        changes.written().size(),
        changes.removed(),
        Duration.ofNanos(System.nanoTime() - start),
        profile.rows());
  }
}
