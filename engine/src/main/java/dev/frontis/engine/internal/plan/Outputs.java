package dev.frontis.engine.internal.plan;

import dev.frontis.engine.internal.model.Output;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A live view of a plan's outputs, and after them those that pages published as they rendered. */
final class Outputs extends AbstractMap<String, Output> {
  private final Map<String, Output> planned;
  private final Map<String, Output> published = new ConcurrentHashMap<>();
  private volatile Consumer<Output> listener = output -> {};

  Outputs(Map<String, Output> planned) {
    this.planned = planned;
  }

  /** Passes on each output that is published from now on. */
  void forward(Consumer<Output> to) {
    listener = to;
  }

  void publish(Output output) {
    if (!planned.containsKey(output.path())) {
      published.putIfAbsent(output.path(), output);
      listener.accept(output);
    }
  }

  @Override
  public @Nullable Output get(Object path) {
    Output output = planned.get(path);
    return output != null ? output : published.get(path);
  }

  @Override
  public boolean containsKey(Object path) {
    return get(path) != null;
  }

  @Override
  public int size() {
    return planned.size() + published.size();
  }

  @Override
  public Set<Map.Entry<String, Output>> entrySet() {
    if (published.isEmpty()) {
      return Collections.unmodifiableMap(planned).entrySet();
    }
    Map<String, Output> all = new LinkedHashMap<>(planned);
    all.putAll(new TreeMap<>(published));
    return Collections.unmodifiableMap(all).entrySet();
  }
}
