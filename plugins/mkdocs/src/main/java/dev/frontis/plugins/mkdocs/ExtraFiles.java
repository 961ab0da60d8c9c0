package dev.frontis.plugins.mkdocs;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.html.Html;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.Map;

/** Adds the project's {@code extra_css} and {@code extra_javascript} to every page. */
final class ExtraFiles implements HtmlHook {
  /** Material tells scripts through {@code document$} that a page is there, and many ask it. */
  private static final String PAGE_IS_THERE =
      "<script>document$={subscribe:f=>addEventListener(\"DOMContentLoaded\",()=>f(document))}</script>\n";

  private final String head;
  private final String body;

  ExtraFiles(FrontMatter config, String base) {
    StringBuilder links = new StringBuilder();
    for (String sheet : Loose.texts(config.get("mkdocs.extra_css"))) {
      links.append("<link rel=\"stylesheet\" href=\"").append(href(sheet, base)).append("\">\n");
    }
    head = links.toString();
    StringBuilder scripts = new StringBuilder();
    for (Object script : Loose.items(config.get("mkdocs.extra_javascript"))) {
      scripts.append(script(script, base));
    }
    body = scripts.isEmpty() ? "" : PAGE_IS_THERE + scripts;
  }

  @Override
  public String name() {
    return "mkdocs_extra";
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    // A page with no layout has neither end tag, and gets nothing.
    if (!head.isEmpty() && html.toString().contains("</head>")) {
      html.addToHead(head);
    }
    if (!body.isEmpty() && html.toString().contains("</body>")) {
      html.addToBody(body);
    }
  }

  private static String script(Object written, String base) {
    Map<String, Object> keys = Loose.map(written);
    String path = Loose.text(written, Loose.text(keys.get("path"), ""));
    String type = Loose.text(keys.get("type"), path.endsWith(".mjs") ? "module" : "");
    return "<script src=\""
        + href(path, base)
        + (type.isEmpty() ? "\"" : "\" type=\"" + Escapes.html(type) + "\"")
        + (Loose.flag(keys.get("async"), false) ? " async" : "")
        + (Loose.flag(keys.get("defer"), false) ? " defer" : "")
        + "></script>\n";
  }

  private static String href(String path, String base) {
    boolean whole = Urls.hasScheme(path) || path.startsWith("/");
    return Escapes.html(whole ? path : base + "/" + Names.normalize(path));
  }
}
