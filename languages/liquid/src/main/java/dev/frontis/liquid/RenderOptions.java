package dev.frontis.liquid;

import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What one render is given. Immutable: each method returns a changed copy. */
public final class RenderOptions {
  final Map<String, ? extends @Nullable Object> globals;
  final Map<String, ? extends @Nullable Object> sharedGlobals;
  final @Nullable Map<String, @Nullable Object> assigns;
  final @Nullable Object attachment;
  final @Nullable Consumer<LiquidException> warnings;

  private RenderOptions(
      Map<String, ? extends @Nullable Object> globals,
      Map<String, ? extends @Nullable Object> sharedGlobals,
      @Nullable Map<String, @Nullable Object> assigns,
      @Nullable Object attachment,
      @Nullable Consumer<LiquidException> warnings) {
    this.globals = Objects.requireNonNull(globals);
    this.sharedGlobals = Objects.requireNonNull(sharedGlobals);
    this.assigns = assigns;
    this.attachment = attachment;
    this.warnings = warnings;
  }

  /**
   * Starts from the template's variables. The map is only asked for single keys, never copied,
   * iterated or changed, so it can compute its values on demand.
   */
  public static RenderOptions of(Map<String, ? extends @Nullable Object> globals) {
    return new RenderOptions(globals, Map.of(), null, null, null);
  }

  /** Sets the variables that are visible everywhere, even inside {@code render}. */
  public RenderOptions sharedGlobals(Map<String, ? extends @Nullable Object> shared) {
    return new RenderOptions(globals, shared, assigns, attachment, warnings);
  }

  /**
   * Sets the mutable map that {@code assign} and {@code capture} use. Give the same map to a later
   * render, such as that of a layout, to carry the variables over.
   */
  public RenderOptions assigns(Map<String, @Nullable Object> variables) {
    return new RenderOptions(globals, sharedGlobals, variables, attachment, warnings);
  }

  /** Sets an object for tags and filters to fetch with {@link Context#attachment}. */
  public RenderOptions attachment(Object value) {
    return new RenderOptions(globals, sharedGlobals, assigns, value, warnings);
  }

  /** Sets what receives the warnings, on the rendering thread. Each comes once in a render. */
  public RenderOptions warnings(Consumer<LiquidException> sink) {
    return new RenderOptions(globals, sharedGlobals, assigns, attachment, sink);
  }
}
