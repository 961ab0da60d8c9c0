package dev.frontis.engine.internal.extensions;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.site.StaticFile;
import dev.frontis.engine.internal.model.SourceUrls;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How much of the site exists so far. Each step adds its part, and extensions see the result
 * through {@link SiteFacade}.
 *
 * @param rendering gives null until the renderer exists
 */
public record Stage(
    List<String> sources,
    FrontMatter data,
    @Nullable Clearance clearance,
    @Nullable Reading reading,
    List<Resource> resources,
    List<StaticFile> files,
    @Nullable SourceUrls urls,
    @Nullable Supplier<@Nullable Rendering> rendering) {
  static final Stage START =
      new Stage(List.of(), FrontMatter.empty(), null, null, List.of(), List.of(), null, null);

  /** Says what may be published. See {@link dev.frontis.api.site.Context#mayPublish}. */
  public interface Clearance {
    boolean mayPublish(String path);

    boolean mayCopy(String path);
  }

  /** What the read step can do for an extension. See {@link dev.frontis.api.site.Site}. */
  public interface Reading {
    Set<String> layouts();

    String permalink(Resource resource);

    @Nullable Resource page(String path);

    FrontMatter written(String path);
  }

  /** What the render step can do for an extension. See {@link dev.frontis.api.site.Site}. */
  public interface Rendering {
    @Nullable Resource current();

    String content(Resource resource);

    Optional<String> ownContent(Resource resource);

    Map<String, @Nullable Object> variables(Resource page);

    String render(String liquid, Resource page, Map<String, ?> more);

    @Nullable Object evaluate(String expression, Resource page, Map<String, ?> more);

    String renderLayout(String name, String content, Resource page);

    String renderComponent(String name, Map<String, ?> arguments, Resource page);

    void set(@Nullable Resource page, String key, @Nullable Object value);

    boolean hasFilter(String name);

    List<String> outputs();

    Optional<byte[]> output(String path);

    void publish(Asset asset, SiteExtension maker);
  }

  public Stage withSources(List<String> sources) {
    return new Stage(sources, data, clearance, reading, resources, files, urls, rendering);
  }

  public Stage withData(FrontMatter data) {
    return new Stage(sources, data, clearance, reading, resources, files, urls, rendering);
  }

  public Stage withClearance(Clearance clearance) {
    return new Stage(sources, data, clearance, reading, resources, files, urls, rendering);
  }

  public Stage with(Reading reading) {
    return new Stage(sources, data, clearance, reading, resources, files, urls, rendering);
  }

  public Stage with(List<Resource> resources, List<? extends StaticFile> files, SourceUrls urls) {
    return new Stage(
        sources,
        data,
        clearance,
        reading,
        Collections.unmodifiableList(resources),
        Collections.unmodifiableList(files),
        urls,
        rendering);
  }

  /** The renderer is made from extensions that can call it back, so it is asked for later. */
  public Stage with(Supplier<@Nullable Rendering> rendering) {
    return new Stage(sources, data, clearance, reading, resources, files, urls, rendering);
  }

  /** Returns the page that this thread is rendering, or null. */
  @Nullable Resource current() {
    Rendering ready = rendering == null ? null : rendering.get();
    return ready == null ? null : ready.current();
  }

  Clearance requireClearance() {
    if (clearance == null) {
      throw new IllegalStateException("the site's pages are not being read yet");
    }
    return clearance;
  }

  Reading requireReading() {
    if (reading == null) {
      throw new IllegalStateException("the site's pages have not been read yet");
    }
    return reading;
  }

  Rendering requireRendering() {
    Rendering ready = rendering == null ? null : rendering.get();
    if (ready == null) {
      throw new IllegalStateException(
          "pages are not being rendered yet; do this in a tag, a filter, a hook or an asset's content");
    }
    return ready;
  }
}
