package dev.frontis.plugins.asciidoc;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Points each address of a page at the source file that stands for it in the site. */
final class SourceLinks {
  private final String folder;
  private final Conversion made;
  private final Pages pages;
  private final Context context;

  /** An address in an included file may be written from that file, as GitHub shows it alone. */
  private final Set<String> folders = new LinkedHashSet<>();

  SourceLinks(String page, Conversion made, Pages pages, Context context) {
    this.folder = Names.folder(page);
    this.made = made;
    this.pages = pages;
    this.context = context;
    folders.add(folder);
    made.inputs().keySet().stream()
        .filter(AsciiDocLoader::isAsciiDoc)
        .forEach(included -> folders.add(Names.folder(included)));
  }

  String resolve() {
    Html html = context.html(made.html());
    // The bridge marks a reference to another document that has no text of its own.
    for (HtmlElement span : html.elementsWith("data-xref")) {
      if (span.toString().startsWith("<span data-xref>")) {
        addTitle(span);
      }
    }
    Addresses.rewrite(
        html,
        (path, link) -> {
          String target = target(path);
          Path source = context.source();
          return target == null || target.equals(Names.normalize(Names.join(folder, path)))
              ? null
              : ProjectPaths.between(source.resolve(folder), source.resolve(target));
        });
    return html.edited().toString();
  }

  private void addTitle(HtmlElement reference) {
    String target = target(Urls.decode(reference.text()));
    String title = target == null ? "" : pages.title(target);
    reference.replace(title.isEmpty() ? reference.content() : Escapes.html(title));
  }

  private @Nullable String target(String written) {
    for (String from : folders) {
      String path = Names.normalize(Names.join(from, written));
      boolean exists = ProjectPaths.find(path, context).isPresent();
      // Asciidoctor writes "a.html" beside "a.adoc", and authors link to it by that name.
      if (AsciiDocLoader.isAsciiDoc(path) || (Names.isHtml(path) && !exists)) {
        for (String suffix : List.of(Names.suffix(path), ".adoc", ".asciidoc")) {
          String page = pages.showing(Names.withoutSuffix(path) + suffix);
          if (page != null) {
            return page;
          }
        }
      }
      if (exists) {
        return path;
      }
    }
    return null;
  }
}
