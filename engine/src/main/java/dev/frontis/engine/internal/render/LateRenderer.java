package dev.frontis.engine.internal.render;

import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.extensions.Stage;
import dev.frontis.engine.internal.plan.Plan;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Stands for the renderer before it exists. The plan and the extensions both call the renderer, and
 * the renderer is made from both.
 */
public final class LateRenderer implements IntFunction<String>, Supplier<Stage.Rendering> {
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
    return ready().renderer.page(index);
  }

  @Override
  public Stage.Rendering get() {
    return ready().forExtensions;
  }

  private Ready ready() {
    Ready known = ready;
    if (known == null) {
      throw new IllegalStateException(
          "pages are not being rendered yet; do this in the asset's content");
    }
    return known;
  }
}
