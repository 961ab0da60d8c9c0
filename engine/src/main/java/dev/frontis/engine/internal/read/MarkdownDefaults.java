package dev.frontis.engine.internal.read;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.config.Collection;
import dev.frontis.engine.internal.config.Features;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Gives the Markdown of a Jekyll site the layout and the title that it does not name, as
 * jekyll-default-layout and jekyll-titles-from-headings do.
 */
record MarkdownDefaults(
    Settings settings, Extensions extensions, Set<String> layouts, Problems problems) {
  Resource complete(Resource resource) {
    boolean layout = settings.features().contains(Features.LAYOUT_BY_KIND);
    boolean title = wantsTitle(resource);
    if (!(layout || title) || !extensions.isMarkdown(resource.path())) {
      return resource;
    }
    Resource laidOut = layout ? withLayout(resource) : resource;
    try {
      return title ? withTitle(laidOut) : laidOut;
    } catch (DiagnosticException e) {
      problems.addAll(e.diagnostics());
      return laidOut;
    }
  }

  private Resource withLayout(Resource resource) {
    if (resource.data().containsKey("layout")) {
      return resource;
    }
    String kind =
        settings.collectionOf(resource) == null
            ? "page"
            : resource.collection().equals(Collection.POSTS) ? "post" : resource.collection();
    for (String name : List.of(resource.url().equals("/") ? "home" : kind, kind, "default")) {
      if (layouts.contains(name)) {
        return resource.withData(resource.data().with("layout", name));
      }
    }
    return resource;
  }

  /** A heading outranks the title of a document, but not that of a page. */
  private boolean wantsTitle(Resource resource) {
    return settings.features().contains(Features.HEADING_TITLES)
        && (settings.collectionOf(resource) == null
            ? resource.data().get("title") == null
            : settings.config().flag("titles_from_headings.collections", false));
  }

  private Resource withTitle(Resource resource) {
    String[] lines = resource.content().stripLeading().split("\n", 3);
    boolean marked = lines[0].matches("(?s)#{1,3}[ \t].*");
    if (!marked && !(lines.length > 1 && lines[1].matches("[-=]+\\s*"))) {
      return resource;
    }
    String title = plain(marked ? lines[0].replaceFirst("#+", "") : lines[0], resource);
    Resource titled = resource.withData(resource.data().with("title", title));
    boolean usual = settings.config().flag("titles_from_headings.strip_title", false);
    if (!Loose.flag(resource.data().get("strip_title"), usual)) {
      return titled;
    }
    int skipped = marked ? 1 : 2;
    String rest = String.join("\n", List.of(lines).subList(skipped, lines.length));
    return titled.withContent(
        rest.strip(), resource.contentLine() + skipped + Page.blankLines(rest));
  }

  private String plain(String heading, Resource resource) {
    Converter markdown = Objects.requireNonNull(extensions.converter(resource.path()));
    String html =
        extensions.require(
            markdown, extensions.in(resource), c -> markdown.convert(heading.strip(), resource, c));
    return html.replaceAll("<[^<>]*>|\\[\\^[^\\[\\]]*\\]", "").replaceAll("\\s+", " ").strip();
  }
}
