package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.List;
import java.util.Set;

/**
 * Moves the relative addresses of a page's content to pathconverter's base path. An address that
 * Frontis has already pointed at a file of the site is right, and stays.
 */
record PathConverter(Options options) implements HtmlHook {
  @Override
  public String name() {
    return "pathconverter";
  }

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
    boolean complete =
        options.flag("absolute", false) || !options.text("relative_path", "").isEmpty();
    if (!complete || options.text("base_path", "").isEmpty()) {
      return;
    }
    for (HtmlElement element :
        html.elements(options.text("tags", "img script a link").split("\\s+", -1))) {
      for (String name : List.of("href", "src")) {
        String address = element.attribute(name);
        if (address != null
            && !address.isEmpty()
            && "/#?".indexOf(address.charAt(0)) < 0
            && !Urls.hasScheme(address)) {
          element.setAttribute(name, converted(address));
        }
      }
    }
  }

  private String converted(String address) {
    String path = address.split("[?#]", 2)[0];
    String whole = rooted(options.text("base_path", "") + "/" + path);
    String moved =
        options.flag("absolute", false)
            ? (options.flag("file_scheme", false) ? "file://" : "") + whole
            : Urls.relative(
                rooted(options.text("relative_path", "")).replaceFirst("/?$", "/"), whole);
    return moved + address.substring(path.length());
  }

  private static String rooted(String path) {
    return "/" + Urls.encodeKeepingEscapes(Names.normalize(path));
  }
}
