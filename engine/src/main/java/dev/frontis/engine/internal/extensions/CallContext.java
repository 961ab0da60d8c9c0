package dev.frontis.engine.internal.extensions;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.html.Html;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.Site;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Loose;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The context of one call of one extension. It keeps the errors that the call reports. */
final class CallContext implements Context {
  private final Extensions extensions;
  private final Services services;
  private final SiteExtension extension;
  private final UnaryOperator<Diagnostic> place;
  private final @Nullable Supplier<Resource> page;
  private final List<Diagnostic> errors = new ArrayList<>();

  CallContext(
      Extensions extensions,
      SiteExtension extension,
      UnaryOperator<Diagnostic> place,
      @Nullable Supplier<Resource> page) {
    this.page = page;
    this.extensions = extensions;
    this.services = extensions.services();
    this.extension = extension;
    this.place = place;
  }

  synchronized List<Diagnostic> errors() {
    return errors;
  }

  @Override
  public FrontMatter config() {
    return extensions.config();
  }

  @Override
  public FrontMatter settings() {
    return FrontMatter.of(Loose.map(extensions.config().get(extension.name())));
  }

  @Override
  public FrontMatter data() {
    return extensions.stage().data();
  }

  @Override
  public String environment() {
    return services.settings().environment();
  }

  @Override
  public Path source() {
    return services.settings().places().source();
  }

  @Override
  public Diagnostic atSetting(String key, Diagnostic problem) {
    return services.settings().config().at(key, problem);
  }

  @Override
  public Set<String> features() {
    return services.settings().features();
  }

  @Override
  public boolean hasFeature(String name) {
    return services.settings().inEffect().contains(name);
  }

  @Override
  public Optional<Resource> page() {
    return page == null ? Optional.empty() : Optional.of(page.get());
  }

  @Override
  public boolean hasUrl() {
    return !services.settings().url().isEmpty()
        || !services.settings().config().text("url").isBlank();
  }

  @Override
  public boolean isOutdated() {
    return services.watched().isOutdated();
  }

  @Override
  public Html html(String text) {
    return extensions.scans().of(text);
  }

  @Override
  public boolean isSafe() {
    return services.safe();
  }

  @Override
  public Site site() {
    return new SiteFacade(services.settings(), extensions.stage(), extensions);
  }

  @Override
  public Path project() {
    return extensions.files().project();
  }

  @Override
  public Optional<SiteFile> read(String path) {
    return extensions.files().read(path);
  }

  @Override
  public Optional<SiteFile> readFromTheme(String path) {
    return extensions.files().readFromTheme(path);
  }

  @Override
  public Optional<SiteFile> readFromSiteFolder(String path) {
    return extensions.files().readFromSiteFolder(path);
  }

  @Override
  public Path siteFolder() {
    return services.settings().places().site();
  }

  @Override
  public List<SiteFile> list(String folder) {
    return extensions.files().list(folder);
  }

  @Override
  public Map<String, Path> gems() {
    return services.installed().gems();
  }

  @Override
  public LoaderRegistry loaders() {
    return services.loaders();
  }

  @Override
  public byte[] cache(List<?> inputs, Supplier<byte[]> work) {
    return services.cache().get(extension, extensions.registry(), inputs, work);
  }

  @Override
  public boolean mayPublish(String path) {
    return extensions.stage().requireClearance().mayPublish(path);
  }

  @Override
  public boolean mayCopy(String path) {
    return extensions.stage().requireClearance().mayCopy(path);
  }

  @Override
  public void publish(Asset asset) {
    extensions.stage().requireRendering().publish(asset, extension);
  }

  @Override
  public synchronized void report(Diagnostic diagnostic) {
    Diagnostic placed = place.apply(shown(diagnostic));
    if (placed.isError()) {
      errors.add(placed);
    } else {
      services.problems().add(placed);
    }
  }

  /** An extension names a file by its path in the source; a message, as the user would type it. */
  private Diagnostic shown(Diagnostic diagnostic) {
    String file = diagnostic.file();
    boolean inSource =
        !file.isEmpty() && !file.startsWith("/") && new File(source().toFile(), file).isFile();
    return inSource ? diagnostic.in(services.settings().shown(file)) : diagnostic;
  }

  @Override
  public Path destination() {
    return services.settings().places().destination().toAbsolutePath().normalize();
  }
}
