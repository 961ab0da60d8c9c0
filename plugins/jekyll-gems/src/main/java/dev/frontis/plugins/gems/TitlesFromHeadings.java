package dev.frontis.plugins.gems;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.text.Loose;
import java.util.List;

/** The gem jekyll-titles-from-headings: Markdown that opens with a heading has that title. */
final class TitlesFromHeadings implements SiteHook {
  @Override
  public String name() {
    return "titles_from_headings";
  }

  @Override
  public int order() {
    return Phase.EARLY;
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    return resources.stream()
        .map(it -> wantsTitle(it, context) ? withTitle(it, context) : it)
        .toList();
  }

  /** A heading outranks the title of a document, but not that of a page. */
  private static boolean wantsTitle(Resource resource, Context context) {
    return context.site().isMarkdown(resource.path())
        && (Documents.isDocument(resource, context)
            ? Loose.flag(context.config().get("titles_from_headings.collections"), false)
            : resource.data().get("title") == null);
  }

  private static Resource withTitle(Resource resource, Context context) {
    String[] lines = resource.content().stripLeading().split("\n", 3);
    boolean marked = lines[0].matches("(?s)#{1,3}[ \t].*");
    if (!marked && !(lines.length > 1 && lines[1].matches("[-=]+\\s*"))) {
      return resource;
    }
    String heading = marked ? lines[0].replaceFirst("#+", "") : lines[0];
    String title =
        context
            .site()
            .markdown(heading.strip())
            .replaceAll("<[^<>]*>|\\[\\^[^\\[\\]]*\\]", "")
            .replaceAll("\\s+", " ")
            .strip();
    Resource titled = resource.withData(resource.data().with("title", title));
    boolean usual = Loose.flag(context.settings().get("strip_title"), false);
    if (!Loose.flag(resource.data().get("strip_title"), usual)) {
      return titled;
    }
    int skipped = marked ? 1 : 2;
    String rest = String.join("\n", List.of(lines).subList(skipped, lines.length));
    long blank = rest.chars().takeWhile(c -> c <= ' ').filter(c -> c == '\n').count();
    return titled.withContent(rest.strip(), resource.contentLine() + skipped + (int) blank);
  }
}
