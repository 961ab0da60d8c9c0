package dev.frontis.plugins.mkdocs.lightbox;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.PageMatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes each picture a link to itself, which the {@link Viewer} opens over the page. */
public record ImageLinks(Options options, PageMatter matter) implements HtmlHook {
  private static final List<String> SKIPPED =
      List.of("emoji", "emojione", "twemoji", "gemoji", "off-glb");

  @Override
  public String name() {
    return "mkdocs_lightbox_links";
  }

  /** Other hooks have given the pictures their addresses by then. */
  @Override
  public int order() {
    return Phase.FOLLOW_UP;
  }

  @Override
  public Set<Part> parts() {
    return Set.of(Part.CONTENT);
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    FrontMatter keys = matter.of(page, context);
    if (!html.toString().contains("<img") || !Loose.flag(keys.get("glightbox"), true)) {
      return;
    }
    boolean manual =
        options.flag("manual", false)
            ? !Loose.flag(keys.get("glightbox"), false)
            : Loose.flag(keys.get("glightbox-manual"), false);
    boolean captions =
        options.flag("auto_caption", false)
            || Loose.flag(keys.get((Object) "glightbox.auto_caption"), false);
    for (HtmlElement image : html.elements("img")) {
      String href = Loose.orEmpty(Loose.first(image.attribute("data-src"), image.attribute("src")));
      boolean skipped =
          SKIPPED.stream().anyMatch(image::hasClass)
              || options.texts("skip_classes").stream().anyMatch(image::hasClass);
      if (!skipped
          && !href.isEmpty()
          && !image.isWithin("a", "button", "summary")
          && (!manual || image.hasClass("on-glb"))) {
        HtmlElement parent = image.parent();
        (parent != null && parent.tag().equals("picture") ? parent : image)
            .wrap(link(image, href, captions), "</a>");
      }
    }
  }

  private String link(HtmlElement image, String href, boolean captions) {
    String alt = Loose.orEmpty(image.attribute("alt"));
    String scheme =
        href.endsWith("#only-dark") || href.endsWith("#gh-dark-mode-only")
            ? "dark"
            : href.endsWith("#only-light") || href.endsWith("#gh-light-mode-only") ? "light" : "";
    Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
    attributes.put("href", href);
    attributes.put(
        "aria-label",
        alt.isBlank() && !href.startsWith("data:") ? Urls.decode(Names.file(href)) : "");
    attributes.put("data-title", Loose.first(image.attribute("data-title"), captions ? alt : ""));
    attributes.put("data-description", image.attribute("data-description"));
    attributes.put(
        "data-desc-position",
        Loose.first(
            image.attribute("data-caption-position"), options.text("caption_position", "")));
    attributes.put(
        "data-gallery",
        Loose.first(
            options.flag("auto_themed", false) ? scheme : "", image.attribute("data-gallery")));
    StringBuilder tag = new StringBuilder("<a class=\"glightbox\"");
    attributes.forEach(
        (name, value) ->
            tag.append(
                Loose.orEmpty(value).isEmpty()
                    ? ""
                    : " " + name + "=\"" + Escapes.html(Loose.orEmpty(value)) + "\""));
    return tag + ">";
  }
}
