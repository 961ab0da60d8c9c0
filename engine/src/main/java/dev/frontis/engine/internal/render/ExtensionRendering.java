package dev.frontis.engine.internal.render;

import dev.frontis.api.site.Asset;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Lazy;
import dev.frontis.engine.internal.extensions.Stage;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.plan.Plan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Renders bodies, layouts, components and whole outputs when an extension asks. Thread-safe. */
final class ExtensionRendering implements Stage.Rendering {
  private final Site site;
  private final Contents contents;
  private final Templates templates;
  private final Renderer renderer;
  private final Plan plan;
  private final Lazy<Map<String, Integer>> indexes = new Lazy<>(this::index);

  ExtensionRendering(
      Site site, Contents contents, Templates templates, Renderer renderer, Plan plan) {
    this.site = site;
    this.contents = contents;
    this.templates = templates;
    this.renderer = renderer;
    this.plan = plan;
  }

  @Override
  public @Nullable Resource current() {
    int index = contents.current();
    return index < 0 ? null : site.resources().get(index);
  }

  @Override
  public String content(Resource resource) {
    return contents.forExtension(indexOf(resource));
  }

  @Override
  public Optional<String> ownContent(Resource resource) {
    return contents.ownContent(indexOf(resource));
  }

  @Override
  public Map<String, @Nullable Object> variables(Resource page) {
    return templates.variables(indexOf(page));
  }

  @Override
  public String render(String liquid, Resource page, Map<String, ?> more) {
    return render(liquid, page, more, new HashMap<>());
  }

  @Override
  public @Nullable Object evaluate(String expression, Resource page, Map<String, ?> more) {
    Map<String, @Nullable Object> assigned = new HashMap<>();
    render("{% assign __value__ = " + expression + " %}", page, more, assigned);
    return assigned.get("__value__");
  }

  @Override
  public String renderLayout(String name, String content, Resource page) {
    int index = indexOf(page);
    return contents.within(index, () -> renderer.layOut(index, name, content));
  }

  @Override
  public String renderComponent(String name, Map<String, ?> arguments, Resource page) {
    if (name.contains("\"") || name.contains("%}")) {
      throw new IllegalArgumentException("no component can be called " + name);
    }
    StringBuilder tag = new StringBuilder("{% render \"" + name + "\"");
    for (String key : arguments.keySet()) {
      if (key.isEmpty()
          || !key.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '-')) {
        throw new IllegalArgumentException("no argument of a component can be called " + key);
      }
      tag.append(", ").append(key).append(": __arguments__[\"").append(key).append("\"]");
    }
    return render(tag + " %}", page, Map.of("__arguments__", arguments));
  }

  @Override
  public void set(@Nullable Resource page, String key, @Nullable Object value) {
    templates.views().set(page == null ? -1 : indexOf(page), key, value);
  }

  @Override
  public boolean hasFilter(String name) {
    return templates.hasFilter(name);
  }

  @Override
  public List<String> outputs() {
    return List.copyOf(plan.outputs().keySet());
  }

  @Override
  public Optional<byte[]> output(String path) {
    return plan.bytes(path);
  }

  @Override
  public void publish(Asset asset, SiteExtension maker) {
    plan.publish(asset, maker);
  }

  private String render(
      String liquid, Resource page, Map<String, ?> more, Map<String, @Nullable Object> assigned) {
    int index = indexOf(page);
    return contents.within(index, () -> templates.fragment(index, liquid, more, assigned));
  }

  private int indexOf(Resource resource) {
    Integer index = indexes.get().get(address(resource));
    if (index == null) {
      throw new IllegalArgumentException("the site has no resource " + resource);
    }
    return index;
  }

  private Map<String, Integer> index() {
    Map<String, Integer> found = new HashMap<>();
    for (int i = 0; i < site.resources().size(); i++) {
      found.putIfAbsent(address(site.resources().get(i)), i);
    }
    return found;
  }

  private static String address(Resource resource) {
    return resource.path() + '\n' + resource.url();
  }
}
