package dev.frontis.plugins.versions;

import dev.frontis.api.html.Html;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Bundled;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Json;
import dev.frontis.api.text.Loose;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Adds the script of the switch and the notice to each page. They are made in the browser from
 * {@code versions.json}, since a version is published before those that make it old.
 */
final class VersionSwitch implements HtmlHook, AssetGenerator {
  private static final String FOLDER = "/assets/";
  private static final String SCRIPT = "version-switch.js";
  private static final String STYLES = "version-switch.css";

  private final String head;

  private VersionSwitch(Context context) {
    Map<String, Object> setting = Loose.map(context.config().get(VersionsPlugin.SETTING));
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("newest", Loose.texts(setting.get("newest")));
    options.put("aliases", Loose.flag(setting.get("aliases"), false));
    options.put("notice", Loose.flag(setting.get("notice"), true));
    options.put("words", Loose.map(setting.get("words")));
    String folder = Escapes.html(context.basePath() + FOLDER);
    head =
        "<link rel=\"stylesheet\" href=\"%s\"><script defer src=\"%s\" data-options=\"%s\"></script>"
            .formatted(folder + STYLES, folder + SCRIPT, Escapes.html(Json.of(options)));
  }

  static List<SiteExtension> extensions(Context context) {
    return List.of(new VersionSwitch(context));
  }

  @Override
  public String name() {
    return "version-switch";
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    // A fragment, such as one that a script loads into another page, stays as it is.
    if (!html.elements("html", "head", "body", "title").isEmpty()) {
      html.addToHead(head);
    }
  }

  @Override
  public List<Asset> assets(Context context) {
    return List.of(bundled(SCRIPT), bundled(STYLES));
  }

  private static Asset bundled(String name) {
    return Asset.of(FOLDER + name, context -> Bundled.bytes(VersionSwitch.class, name));
  }
}
