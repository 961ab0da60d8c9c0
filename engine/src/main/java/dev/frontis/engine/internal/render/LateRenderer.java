package dev.frontis.engine.internal.render;

import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.extensions.Stage;
import dev.frontis.engine.internal.plan.Plan;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stands for the renderer before it exists. The plan and the extensions both call the renderer, and
 * the renderer is made from both.
 */
public final class LateRenderer
    implements IntFunction<String>, Supplier<Stage.@Nullable Rendering> {
  private record Ready(Renderer renderer, Stage.Rendering forExtensions) {}

  private volatile @Nullable Ready ready;

  /** Returns the extensions with contexts that will be able to render. */
  public Extensions lendTo(Extensions extensions) {
    return extensions.at(extensions.stage().with(this));
  }

  public void set(Renderer renderer, Plan plan) {
    ready = new Ready(renderer, renderer.forExtensions(plan));
  }

  @Override
  public String apply(int index) {
    return Objects.requireNonNull(ready).renderer.page(index);
  }

  @Override
  public Stage.@Nullable Rendering get() {
    Ready known = ready;
    return known == null ? null : known.forExtensions;
  }
}
