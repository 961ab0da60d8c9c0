package dev.frontis.plugins.mkdocs.theme;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.html.Html;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.ReadHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Carries over the part of a project's look that lies in files: style sheets and overrides. */
public final class ProjectLook implements SiteHook, ReadHook, AssetGenerator, HtmlHook {
  private final List<Asset> assets = new ArrayList<>();
  private final Map<String, FrontMatter> matter = new ConcurrentHashMap<>();
  private final PagePlaces places;
  private @Nullable MaterialNames names;
  private @Nullable Overrides overrides;

  public ProjectLook(PagePlaces places) {
    this.places = places;
  }

  @Override
  public String name() {
    return "mkdocs_look";
  }

  /** What a template adds follows the project's extra style sheets and scripts, as in Material. */
  @Override
  public int order() {
    return Phase.FOLLOW_UP;
  }

  @Override
  public Map<String, ?> data(Context context) {
    FrontMatter written = FrontMatter.of(Loose.map(context.config().get("mkdocs")));
    Map<String, Object> configured = Loose.map(context.config().get("identity"));
    CustomDir custom = new CustomDir(written, context);
    assets.addAll(custom.assets());
    readTemplates(written, custom, context);
    MissingFeatures.report(written, context);
    Map<String, Object> found = fromCustomDir(configured, custom);
    if (ThemeSettings.isMaterial(written)) {
      ExtraCss sheets = new ExtraCss(written, custom, context);
      Map<String, Object> styled = sheets.identity(Loose.map(configured.get("fonts")));
      if (styled.containsKey("color") && !ThemeSettings.hasLook(written)) {
        styled = Loose.merge(ThemeSettings.look(written), styled);
      }
      found.putAll(styled);
      if (sheets.isForMaterial()) {
        MaterialNames made =
            new MaterialNames(sheets, "dark".equals(configured.get("scheme")), context.basePath());
        assets.addAll(made.assets());
        sheets.reportUnused(context);
        names = made;
      }
    }
    // What the project tells Frontis itself has the last word.
    for (String key : Loose.map(written.get("extra.frontis.identity")).keySet()) {
      found.keySet().removeAll(key.equals("color") ? List.of(key, "link_color") : List.of(key));
    }
    return found.isEmpty() ? Map.of() : Map.of("theme_identity", found);
  }

  private void readTemplates(FrontMatter written, CustomDir custom, Context context) {
    List<String> unused = new ArrayList<>();
    StringBuilder texts = new StringBuilder();
    for (String name : custom.templates()) {
      SiteFile file = custom.find(name);
      String text = file == null ? "" : new String(file.bytes(), StandardCharsets.UTF_8);
      // A page may name a template that extends another.
      boolean named = !name.contains("/") && !name.equals("404.html") && text.contains("extends");
      if (named || Overrides.isRendered(name, written)) {
        texts.append(text);
      } else {
        unused.add(name);
      }
    }
    if (unused.size() < custom.templates().size()) {
      overrides = new Overrides(written, custom, places, context);
    }
    unused.removeIf(name -> !Overrides.isWholeBlock(name) && texts.indexOf(name) >= 0);
    if (!unused.isEmpty()) {
      Diagnostic warning =
          Diagnostic.warning(
              "these templates replace parts of the theme, and are left out: "
                  + String.join(", ", unused));
      Overrides.warn(
          context.atSetting("mkdocs.theme.custom_dir", warning),
          "change our parts instead, which \"frontis theme list\" shows",
          context);
    }
  }

  /** Returns the images and icons of an identity that are files of the {@code custom_dir}. */
  private static Map<String, Object> fromCustomDir(Map<String, Object> identity, CustomDir custom) {
    Map<String, Object> found = new LinkedHashMap<>();
    for (String key : List.of("logo", "favicon")) {
      String path = Names.normalize(Loose.text(identity.get(key), ""));
      if (custom.publishes(path)) {
        found.put(key, "/" + path);
      }
    }
    for (String key : List.of("logo", "repository", "social")) {
      List<Object> items = new ArrayList<>();
      for (Object item : Loose.items(identity.get(key))) {
        SiteFile icon = custom.find(".icons/" + Loose.map(item).get("icon") + ".svg");
        String svg = icon == null ? "" : icon.text();
        int start =
            Html.of(svg).elements("svg").isEmpty()
                ? -1
                : Html.of(svg).elements("svg").get(0).start();
        items.add(
            start < 0 ? item : Loose.merge(Loose.map(item), Map.of("icon", svg.substring(start))));
      }
      if (!items.equals(Loose.items(identity.get(key)))) {
        found.put(key, key.equals("social") ? items : items.get(0));
      }
    }
    return found;
  }

  /** Templates see all of a page's front matter, of which the page itself keeps only some. */
  @Override
  public String beforeRead(Resource source, Context context) {
    if (overrides != null) {
      matter.put(source.path(), source.data());
    }
    return source.content();
  }

  @Override
  public Resource afterRead(Resource page, Context context) {
    return page;
  }

  @Override
  public List<Asset> assets(Context context) {
    return assets;
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    if (names != null) {
      names.addTo(html);
    }
    if (overrides != null && html.toString().contains("</body>")) {
      overrides.addTo(html, page, matter.getOrDefault(page.path(), page.data()), context);
    }
  }
}
