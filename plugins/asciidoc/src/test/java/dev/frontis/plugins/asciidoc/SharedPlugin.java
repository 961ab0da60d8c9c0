package dev.frontis.plugins.asciidoc;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Schema;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Lazy;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The plugin with one Ruby for all tests, since each start takes seconds. */
public final class SharedPlugin implements ExtensionProvider, Declaration {
  static final Lazy<RubyAsciidoctor> RUBY = new Lazy<>(RubyAsciidoctor::new);
  static final AtomicInteger CONVERSIONS = new AtomicInteger();

  @Override
  public String name() {
    return AsciiDocLoader.NAME;
  }

  @Override
  public void declareSettings(Schema schema) {
    new AsciiDocPlugin().declareSettings(schema);
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    return AsciiDocPlugin.extensions(
        context,
        () -> {
          CONVERSIONS.incrementAndGet();
          return RUBY.get();
        });
  }
}
