package dev.frontis.engine.internal.render.views;

import dev.frontis.api.site.SiteHook;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.Ordering;
import dev.frontis.engine.internal.model.Settings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variable {@code site}: lists of pages over the config. Each list is made once. */
public abstract class SiteView extends View {
  protected final Views views;
  protected final Settings settings;
  private final List<String> keys;
  private final Map<String, Object> added = new LinkedHashMap<>();
  private final Map<String, Lazy<Object>> computed = new HashMap<>();
  private final Lazy<List<?>> posts = new Lazy<>(this::newestPosts);

  /** {@code keys} are those that {@link #compute} knows. */
  protected SiteView(Views views, List<String> keys) {
    this.views = views;
    this.settings = views.settings;
    this.keys = keys;
    for (String key : keys) {
      computed.put(key, new Lazy<>(() -> compute(key)));
    }
    for (SiteHook hook : views.extensions.all(SiteHook.class)) {
      views.extensions.run(hook, c -> added.putAll(Loose.map(views.of(hook.variables(c)))));
    }
  }

  @Override
  final Map<String, Object> added() {
    return added;
  }

  @Override
  public List<String> computedKeys() {
    return keys;
  }

  @Override
  public @Nullable Object value(String key) {
    Lazy<Object> value = computed.get(key);
    return value != null ? value.get() : stored().get(key);
  }

  /** Returns the value of a key. This knows those that every kind of site has. */
  protected Object compute(String key) {
    return switch (key) {
      case "time" -> views.zoned(settings.time());
      case "data" -> views.site.data();
      case "posts" -> posts();
      case "static_files" -> views.files();
      default -> throw new IllegalArgumentException(key);
    };
  }

  /** Returns the posts, newest first. */
  protected final List<?> posts() {
    return posts.get();
  }

  private List<?> newestPosts() {
    List<PageView> members = views.members(Collection.POSTS);
    Object sorted =
        views.of(
            new Ordering(settings)
                .by("date", true, members.stream().map(p -> p.resource).toList()));
    return sorted instanceof List<?> list ? list : members;
  }
}
