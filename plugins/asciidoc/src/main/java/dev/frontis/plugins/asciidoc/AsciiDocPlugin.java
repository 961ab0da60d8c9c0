package dev.frontis.plugins.asciidoc;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Schema;
import dev.frontis.api.site.SiteExtension;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives each build its AsciiDoc extensions, which share one Ruby for as long as a preview runs. */
public final class AsciiDocPlugin implements ExtensionProvider, Declaration, AutoCloseable {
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
  public void declareSettings(Schema schema) {
    // Sites that come from jekyll-asciidoc have the second key, and may have a word under the
    // first.
    schema.add(Schema.Type.ANY, "asciidoc", "asciidoctor");
    schema.add(Schema.Type.GROUP, "asciidoc.attributes", "asciidoctor.attributes");
    schema.add(Schema.Type.FLAG, "asciidoc.stylesheet");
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
        new Publishing(),
        new Styles());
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
