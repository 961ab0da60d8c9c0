package dev.frontis.engine.internal.conventions.ruby;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.config.ExtensionRules;
import dev.frontis.engine.internal.config.Themes;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.lock.Installed;
import dev.frontis.engine.internal.lock.OptionalPlugin;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.gemfile.internal.Gemfile;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers what a site asks for that takes Ruby, and reports all of it in one warning. */
public final class RubyNeeds {
  /** The file in which a Bridgetown site sets itself up. */
  public static final String INITIALIZERS = "config/initializers.rb";

  private final ExtensionRules.Facts facts;
  private final Config config;
  private final Set<String> lacking = new LinkedHashSet<>();
  private final Set<String> cures = new LinkedHashSet<>();

  public RubyNeeds(ExtensionRules.Facts facts) {
    this.facts = facts;
    this.config = facts.config();
  }

  /** Returns the gems that the site loads, in their order. */
  public List<String> gems() {
    List<String> gems = new ArrayList<>();
    SourceFile gemfile = facts.site().find("Gemfile");
    if (gemfile != null) {
      gems.addAll(Gemfile.parse(text(gemfile), "").plugins());
    }
    Themes.Theme theme = facts.theme();
    gems.addAll(theme == null ? List.of() : theme.gems());
    gems.addAll(config.texts("plugins"));
    gems.addAll(config.texts("gems"));
    gems.removeAll(config.texts("theme"));
    return gems;
  }

  /** Notes a gem for which nothing stands in, and which Ruby could load once it is installed. */
  public void lacksGem(String gem) {
    lacking.add("the gem " + gem);
    if (!facts.supplied().contains(OptionalPlugin.RUBY.id())) {
      cures.add(OptionalPlugin.RUBY.cure());
    }
    cures.add(Installed.CURE);
  }

  /** Notes something that an optional plugin would supply, unless that is on. */
  public void needs(OptionalPlugin plugin, String what) {
    if (!facts.supplied().contains(plugin.id())) {
      lacking.add(what);
      cures.add(plugin.cure());
    }
  }

  /** Warns of a remote theme that is not installed. */
  public void findRemoteTheme(Problems problems) {
    String remote = Themes.remoteName(config);
    if (facts.theme() == null && !remote.isEmpty()) {
      Diagnostic warning =
          Diagnostic.warning(
                  "the remote theme " + remote + " is not installed, so pages lack its layouts")
              .withHint(Installed.CURE);
      problems.add(config.at("remote_theme", warning));
    }
  }

  /** Notes the site's own Ruby, which is in {@code usual} unless the config names other folders. */
  public void findCode(String usual, Problems problems) {
    if (config.flag("lsi", false)) {
      lacking.add("lsi (related posts are the newest)");
    }
    List<String> folders = config.texts("plugins_dir");
    for (String folder : folders.isEmpty() ? List.of(usual) : folders) {
      for (SourceFile file :
          facts.site().walk(Names.normalize(folder), (path, isFolder) -> true, problems)) {
        boolean stub = file.path().endsWith("site_builder.rb") && Stubs.isIdle(text(file));
        if (file.path().endsWith(".rb") && !stub) {
          needs(OptionalPlugin.RUBY, file.path());
        }
      }
    }
  }

  /** Notes the site's initializers, if it has any, and returns the gems that they start. */
  public List<String> findInitializers() {
    SourceFile initializers = facts.site().find(INITIALIZERS);
    if (initializers == null) {
      return List.of();
    }
    String ruby = text(initializers);
    if (!Stubs.isIdle(ruby)) {
      needs(OptionalPlugin.RUBY, initializers.path());
    }
    return Gemfile.startedBy(ruby);
  }

  private static String text(SourceFile file) {
    return new String(file.bytes(), UTF_8);
  }

  public void report(Problems problems) {
    if (!lacking.isEmpty()) {
      boolean runs = facts.supplied().contains(OptionalPlugin.RUBY.id());
      String start =
          runs ? "the site is built without: " : "Frontis runs no Ruby, and builds without: ";
      Diagnostic warning =
          Diagnostic.warning(start + String.join(", ", lacking))
              .withHint(
                  cures.isEmpty()
                      ? "replace a Ruby plugin with a JAR in plugins/"
                      : String.join(", and ", cures));
      problems.add(config.at(config.get("plugins") == null ? "gems" : "plugins", warning));
    }
  }
}
