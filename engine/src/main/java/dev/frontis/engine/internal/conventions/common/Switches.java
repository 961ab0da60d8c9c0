package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.internal.config.ExtensionRules.Facts;
import dev.frontis.engine.internal.conventions.ruby.RubyNeeds;
import dev.frontis.engine.internal.lock.OptionalPlugin;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Features;
import dev.frontis.engine.internal.support.Problems;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the keys of the config that turn on features with plain names, such as "feed". */
public final class Switches {
  private Switches() {}

  /** Returns the features of a site that has no gems, and so switches each by its key. */
  public static Set<String> features(Facts facts, Problems problems) {
    Config config = facts.config();
    Set<String> on = new LinkedHashSet<>();
    RubyNeeds ruby = new RubyNeeds(facts);
    // A feed and a sitemap need the site's address.
    read(config, !config.text("url").isEmpty(), ruby, on);
    turn("search", config.isOn("search", false), on);
    reportUnreadSettings(facts, problems);
    ruby.report(problems);
    return on;
  }

  /**
   * Turns features on and off as the config asks.
   *
   * @param published whether there is a feed and a sitemap unless the config says otherwise
   */
  public static void read(Config config, boolean published, RubyNeeds ruby, Set<String> on) {
    on.addAll(List.of("seo", "navigation", "redirects", "locales"));
    turn("feed", config.isOn("feed", published || on.contains("feed")), on);
    turn("sitemap", config.isOn("sitemap", published || on.contains("sitemap")), on);
    turn(Features.RELATIVE_LINKS, config.isOn("relative_links", false), on);
    turn(Features.OPTIONAL_FRONT_MATTER, config.flag("optional_front_matter", false), on);
    turn(Features.DEFAULT_LAYOUTS, config.flag("default_layouts", false), on);
    for (String gem : ruby.findInitializers()) {
      if (gem.equals("bridgetown-feed") || gem.equals("bridgetown-sitemap")) {
        on.add(gem.substring(gem.indexOf('-') + 1));
      }
    }
  }

  /** Adds the features that go with those that have plain names. */
  public static void imply(Config config, Set<String> on) {
    // A theme cannot know whether its site has a feed, so the tag is always there.
    on.add("feed-meta");
    turn("git", config.get("git") instanceof Map<?, ?> || config.flag("git", false), on);
  }

  private static void turn(String feature, boolean wanted, Set<String> on) {
    if (wanted) {
      on.add(feature);
    } else {
      on.remove(feature);
    }
  }

  /** Warns of a setting that only an optional plugin reads, if that plugin is off. */
  private static void reportUnreadSettings(Facts facts, Problems problems) {
    Config config = facts.config();
    for (OptionalPlugin plugin : OptionalPlugin.values()) {
      String key = plugin.setting();
      boolean set =
          !key.isEmpty() && (!config.map(key).isEmpty() || config.text(key).equals("true"));
      if (set && !facts.supplied().contains(plugin.id())) {
        String message = "\"" + key + "\" has no effect without the plugin " + plugin.id();
        problems.add(config.at(key, Diagnostic.warning(message).withHint(plugin.cure())));
      }
    }
  }
}
