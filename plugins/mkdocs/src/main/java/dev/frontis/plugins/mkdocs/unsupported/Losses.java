package dev.frontis.plugins.mkdocs.unsupported;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Spelling;
import dev.frontis.plugins.mkdocs.config.Listed;
import dev.frontis.plugins.mkdocs.config.Supported;
import dev.frontis.plugins.mkdocs.losses.Loss;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Warns of each plugin, extension and setting that has no effect, with the pages that use it. */
public final class Losses implements SiteHook {
  private final List<Loss> losses;

  private Losses(List<Loss> losses) {
    this.losses = losses;
  }

  /** Returns the hook that warns, or none if the project loses nothing. */
  public static List<SiteExtension> extensions(Context context) {
    FrontMatter config = context.config();
    List<Loss> losses = new ArrayList<>();
    for (Map.Entry<String, Object> plugin : Listed.plugins(config).entrySet()) {
      String name = plugin.getKey().split(" ", 2)[0];
      if (!Supported.PLUGINS.contains(name)
          && !Supported.NEEDLESS_PLUGINS.contains(name)
          && Loose.flag(Loose.map(plugin.getValue()).get("enabled"), true)) {
        losses.add(new Loss(name, "mkdocs.plugins", "the plugin " + name + " is not run"));
      }
    }
    for (String name : Listed.extensions(config).keySet()) {
      if (name.startsWith("pymdownx.")
          ? !Supported.PYMDOWNX.contains(name.substring("pymdownx.".length()))
          : !Supported.EXTENSIONS.contains(name)) {
        String what = "the Markdown extension " + name + " is not run";
        losses.add(new Loss(name, "mkdocs.markdown_extensions", what));
      }
    }
    if (Loose.map(Listed.extensions(config).get("toc")).get("slugify") instanceof String function
        && !function.startsWith("markdown.extensions.toc.")
        && !function.startsWith("pymdownx.slugs.")) {
      String what = "the function " + function + " is not run, so headings get GitHub's ids";
      new Loss("slugify", "mkdocs.markdown_extensions", what).report("", List.of(), context);
    }
    for (Map.Entry<String, Object> setting : Loose.map(config.get("mkdocs")).entrySet()) {
      if (!Supported.KEYS.contains(setting.getKey())) {
        addSetting(setting.getKey(), setting.getValue(), losses, context);
      }
    }
    if (config.get("mkdocs.extra.analytics") != null
        && config.get("mkdocs.extra.consent") != null) {
      String what = "Frontis asks no visitor for consent, and so leaves out the analytics";
      new Loss("consent", "mkdocs.extra", what).report("", List.of(), context);
    } else if (config.get("mkdocs.extra.analytics.feedback") != null) {
      new Loss("feedback", "mkdocs.extra", "pages have no feedback form")
          .report("", List.of(), context);
    }
    return losses.isEmpty() ? List.of() : List.of(new Losses(losses));
  }

  /** MkDocs too passes over a key that it does not know, so only a likely slip is told of. */
  private static void addSetting(String key, Object value, List<Loss> losses, Context context) {
    List<String> named = Loose.texts(value);
    String at = "mkdocs." + key;
    if (key.equals("hooks") || key.equals("extra_templates")) {
      if (!named.isEmpty()) {
        losses.add(new Loss(key, at, "these " + key + " are not run: " + String.join(", ", named)));
      }
      return;
    }
    if (key.equals("google_analytics")) {
      new Loss(key, at, "this retired setting counts no visitors").report("", List.of(), context);
      return;
    }
    String meant = Spelling.nearest(key, new TreeSet<>(Supported.KEYS));
    if (meant != null
        && context.config().get("mkdocs." + meant) == null
        && !Loss.isAcknowledged(key, context)) {
      Diagnostic slip = Diagnostic.warning("\"" + key + "\" is no setting of MkDocs");
      context.report(context.atSetting(at, slip.withHint("did you mean \"" + meant + "\"?")));
    }
  }

  @Override
  public String name() {
    return "mkdocs_losses";
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    for (Loss loss : losses) {
      if (!Loss.isAcknowledged(loss.name(), context)) {
        Traces.report(loss, resources, context);
      }
    }
    return resources;
  }
}
