package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A project's own icons: {@code :brand-pot:} is {@code brand/pot.svg} in one of its folders. */
final class CustomIcons extends Syntax implements InlineSyntax {
  private static final int MOST_FOLDERS = 4;

  private final IncludedFiles files;
  private final Map<String, String> drawings = new ConcurrentHashMap<>();

  CustomIcons(List<String> folders) {
    super("icons", ":([a-zA-Z][\\w-]{0,100}+):(?:\\{:? *+([.#\\w][^{}\\n]*+)})?", ":");
    files = new IncludedFiles(folders, true, "utf-8");
  }

  @Override
  public boolean write(Span span, Markup out, Context context) {
    String drawing =
        drawings.computeIfAbsent(span.group(1), name -> find("", name, 0, span.page(), context));
    out.html(IconTag.around(drawing, span.group(2)));
    return !drawing.isEmpty();
  }

  /** A hyphen may part two folders or two words of a name, so both are tried. */
  private String find(String folder, String name, int depth, Resource page, Context context) {
    String found = files.find(folder + name + ".svg", page, context).map(SiteFile::text).orElse("");
    int tried = 0;
    for (int at = name.indexOf('-');
        at > 0 && found.isEmpty() && depth + tried++ < MOST_FOLDERS;
        at = name.indexOf('-', at + 1)) {
      found =
          find(
              folder + name.substring(0, at) + "/",
              name.substring(at + 1),
              depth + tried,
              page,
              context);
    }
    // What precedes the drawing, such as the declaration of XML, has no place in a page.
    return Html.of(found).elements("svg").stream()
        .findFirst()
        .map(HtmlElement::toString)
        .orElse("");
  }
}
