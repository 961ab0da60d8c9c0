package dev.frontis.plugins.asciidoc;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.SiteExtension;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives each build its AsciiDoc extensions, which share one Ruby for as long as a preview runs. */
public final class AsciiDocPlugin implements ExtensionProvider, AutoCloseable {
  private @Nullable RubyAsciidoctor asciidoctor;

  @Override
  public String name() {
    return AsciiDocLoader.NAME;
  }

  @Override
  public Set<String> features() {
    return Set.of("jekyll-asciidoc", "asciidoctor");
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    return extensions(context, this::started);
  }

  static List<SiteExtension> extensions(Context context, Supplier<RubyAsciidoctor> asciidoctor) {
    Map<String, String> attributes = SiteAttributes.of(context);
    Pages pages = new Pages(attributes);
    return List.of(
        new HeaderHook(attributes),
        pages,
        new AsciiDocConverter(new Conversions(asciidoctor), attributes, pages),
        new Publishing());
  }

  private synchronized RubyAsciidoctor started() {
    if (asciidoctor == null) {
      asciidoctor = new RubyAsciidoctor();
    }
    return asciidoctor;
  }

  @Override
  public synchronized void close() {
    if (asciidoctor != null) {
      asciidoctor.close();
      asciidoctor = null;
    }
  }
}
