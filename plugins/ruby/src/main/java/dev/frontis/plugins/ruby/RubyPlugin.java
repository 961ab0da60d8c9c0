package dev.frontis.plugins.ruby;

import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.Result;
import dev.frontis.api.Source;
import dev.frontis.api.site.ConfigHook;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Schema;
import dev.frontis.api.site.SiteExtension;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Runs a site's Ruby. It is one class, since its front matter, its config and its templates share
 * one runtime, which starts when the site first needs it and ends with the build or the preview.
 */
public class RubyPlugin
    implements FrontMatterLoader, ConfigHook, ExtensionProvider, Declaration, AutoCloseable {
  private final Interpreter ruby;
  private volatile @Nullable Session session;

  public RubyPlugin() {
    this(new Interpreter());
  }

  RubyPlugin(Interpreter ruby) {
    this.ruby = ruby;
  }

  @Override
  public String name() {
    return "ruby";
  }

  @Override
  public Pattern header() {
    return RubyFrontMatter.HEADER;
  }

  @Override
  public Pattern block() {
    return RubyFrontMatter.BLOCK;
  }

  @Override
  public List<String> samples() {
    return List.of("---ruby\n{ title: \"Tea\" }\n---\n", "~~~ruby\n{ title: \"Tea\" }\n~~~\n");
  }

  @Override
  public boolean mightRead(Source head) {
    Session current = session;
    // To Jekyll, a file that opens with ```ruby opens with a code sample.
    return (current == null || !current.isJekyll()) && head.match(header()).isPresent();
  }

  @Override
  public Optional<Result> read(Source file) {
    return mightRead(file) ? FrontMatterLoader.super.read(file) : Optional.empty();
  }

  @Override
  public Map<String, ?> parse(Source block) {
    return RubyFrontMatter.parse(block, ruby, session);
  }

  @Override
  public Map<String, ?> configure(Context context) {
    Session started = new Session(ruby, context);
    session = started;
    return started.configure(context);
  }

  @Override
  public List<ConfigHook.Mount> mounts(Context context) {
    return Objects.requireNonNull(session).mounts();
  }

  @Override
  public void declareSettings(Schema schema) {
    schema.add(Schema.Type.TEXTS, "plugins_dir");
  }

  @Override
  public List<String> watchedFolders(Context context) {
    return SiteCode.folders(context, Objects.requireNonNull(session).isJekyll()).stream()
        .map(folder -> SiteCode.pathTo(folder, context))
        .toList();
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    return Offer.of(Objects.requireNonNull(session), context);
  }

  @Override
  public void close() {
    ruby.close();
  }
}
