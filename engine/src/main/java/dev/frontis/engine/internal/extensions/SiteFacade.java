package dev.frontis.engine.internal.extensions;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.Site;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Slugs;
import dev.frontis.engine.internal.model.Ordering;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.SourceUrls;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The site as extensions see it: each question is handed to the step that can answer it. */
record SiteFacade(Settings settings, Stage stage, Extensions extensions) implements Site {
  @Override
  public List<Resource> resources() {
    return stage.resources();
  }

  @Override
  public List<String> sources() {
    return stage.sources();
  }

  @Override
  public List<StaticFile> files() {
    return stage.files();
  }

  @Override
  public Map<String, FrontMatter> collections() {
    Map<String, FrontMatter> all = new LinkedHashMap<>();
    settings.collections().forEach((label, it) -> all.put(label, FrontMatter.of(it.metadata())));
    return all;
  }

  @Override
  public List<Resource> sorted(List<Resource> resources, String key, boolean descending) {
    return new Ordering(settings).by(key, descending, resources);
  }

  @Override
  public Set<String> layouts() {
    Stage.Reading reading = stage.reading();
    return reading == null ? Set.of() : Collections.unmodifiableSet(reading.layouts());
  }

  @Override
  public OffsetDateTime time() {
    return settings.time();
  }

  @Override
  public ZoneId zone() {
    return settings.zone();
  }

  @Override
  public Optional<String> url(String path) {
    SourceUrls urls = stage.urls();
    // Asking for the page in hand keeps a cached include from being shared, so it is not done in
    // vain.
    Resource from = urls != null && urls.hasLocales() ? stage.current() : null;
    return Optional.ofNullable(
        urls == null ? null : urls.find(Names.normalize(path), from == null ? "" : from.locale()));
  }

  @Override
  public FrontMatter localized(String locale) {
    return extensions.localized(locale);
  }

  @Override
  public String permalink(Resource resource) {
    return stage.requireReading().permalink(resource);
  }

  @Override
  public Optional<Resource> page(String path) {
    Stage.Reading reading = stage.requireReading();
    return Optional.ofNullable(
        stage.requireClearance().mayPublish(path) ? reading.page(path) : null);
  }

  @Override
  public FrontMatter written(String path) {
    return stage.requireReading().written(path);
  }

  @Override
  public String slug(String text) {
    return Slugs.slugify(text, settings.slugMode(), false);
  }

  @Override
  public boolean isMarkdown(String path) {
    return extensions.isMarkdown(path);
  }

  @Override
  public String outputSuffix(String path) {
    return extensions.outputSuffix(path);
  }

  @Override
  public String markdown(String text) {
    return extensions.markdown(text);
  }

  @Override
  public String highlight(String code, String language) {
    return new Highlighting(extensions, problem -> problem, null).spans(code, language);
  }

  @Override
  public String content(Resource resource) {
    return stage.requireRendering().content(resource);
  }

  @Override
  public Optional<String> ownContent(Resource resource) {
    return stage.requireRendering().ownContent(resource);
  }

  @Override
  public Map<String, @Nullable Object> variables(Resource page) {
    return stage.requireRendering().variables(page);
  }

  @Override
  public String render(String liquid, Resource page, Map<String, ?> more) {
    return stage.requireRendering().render(liquid, page, more);
  }

  @Override
  public @Nullable Object evaluate(String expression, Resource page, Map<String, ?> more) {
    return stage.requireRendering().evaluate(expression, page, more);
  }

  @Override
  public String renderLayout(String name, String content, Resource page) {
    return stage.requireRendering().renderLayout(name, content, page);
  }

  @Override
  public String renderComponent(String name, Map<String, ?> arguments, Resource page) {
    return stage.requireRendering().renderComponent(name, arguments, page);
  }

  @Override
  public List<String> outputs() {
    return stage.requireRendering().outputs();
  }

  @Override
  public Optional<byte[]> output(String path) {
    return stage.requireRendering().output(Names.normalize(path));
  }

  @Override
  public void set(@Nullable Resource page, String key, @Nullable Object value) {
    stage.requireRendering().set(page, key, value);
  }

  @Override
  public boolean hasFilter(String name) {
    return stage.requireRendering().hasFilter(name);
  }
}
