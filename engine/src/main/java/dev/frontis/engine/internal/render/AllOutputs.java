package dev.frontis.engine.internal.render;

import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.internal.model.Output;
import dev.frontis.engine.internal.model.Progress;
import dev.frontis.engine.internal.plan.Plan;
import dev.frontis.engine.internal.support.Memory;
import dev.frontis.engine.internal.support.Parallel;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.Profile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * Goes through every output of a plan, and then through the assets that those publish.
 *
 * @param inOrder whether one thread must render all of the plan's own outputs
 */
public record AllOutputs(
    Plan plan, boolean inOrder, Progress progress, Problems problems, Profile profile) {
  /** Does something with every output, on all cores, and gathers what it throws. */
  public void each(Consumer<Output> work) {
    long start = profile.start();
    Map<String, Output> all = plan.outputs();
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
          boolean shares =
              published
                  ? !output.source().startsWith("(")
                  : inOrder && output instanceof Output.Rendered;
          String key = published ? output.source() : "";
          List<Output> batch = shares ? bySource.get(key) : null;
          if (batch == null) {
            batch = new ArrayList<>(1);
            batches.add(batch);
            if (shares) {
              bySource.put(key, batch);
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
                problems.addAll(e.diagnostics());
              } catch (OutOfMemoryError e) {
                throw Memory.ranOut(e, output.source());
              }
              progress.update(done.incrementAndGet(), total);
            }
          });
    }
    profile.stop(Profile.STEP, "render", start);
  }

  /** Renders everything only to find its problems. */
  public void render() {
    each(
        output -> {
          if (output instanceof Output.Rendered) {
            Objects.requireNonNull(output.bytes());
          }
        });
  }
}
