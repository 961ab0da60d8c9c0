package dev.frontis.plugins.asciidoc;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Document;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.ReadHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Completes what a loader, which sees one file alone, cannot know of a header: the site's
 * attributes, the files that it includes, and its place beneath a block of other front matter.
 */
record HeaderHook(Map<String, String> attributes) implements ReadHook {
  private static final List<String> IN_URL =
      List.of("permalink", "slug", "date", "categories", "title");

  @Override
  public String name() {
    return AsciiDocLoader.NAME;
  }

  /** Other hooks should see the page's whole front matter. */
  @Override
  public int order() {
    return Phase.FIRST;
  }

  @Override
  public Resource afterRead(Resource page, Context context) {
    String path = page.path();
    SiteFile file = AsciiDocLoader.isAsciiDoc(path) ? context.read(path).orElse(null) : null;
    if (file == null) {
      return page;
    }
    String whole = file.text();
    Document read = context.loaders().read(file.shown(), whole);
    boolean fenced = !read.loader().orElse(AsciiDocLoader.NAME).equals(AsciiDocLoader.NAME);
    String text = fenced ? read.content() : whole;
    int line = fenced ? read.contentLine() : 1;
    DocumentHeader header =
        HeaderParser.parse(
            text,
            ProjectPaths.attributesAt(path, attributes, context),
            target ->
                ProjectPaths.text(
                    ProjectPaths.resolve(Names.folder(path), target, context), context));

    // An included file may hold both the header and the body, so the cut ignores includes.
    String head = text.substring(0, HeaderParser.parse(text).end());
    int bodyLine = line + (int) head.chars().filter(c -> c == '\n').count();
    Resource cut = page.withContent(text.substring(head.length()), bodyLine);
    boolean ownPage = fenced || head.contains(":page-");
    return withValues(
        new Preamble(head, line, ownPage).keptIn(cut),
        HeaderValues.of(header, line),
        read.frontMatter(),
        fenced,
        context);
  }

  private static Resource withValues(
      Resource page, FrontMatter header, FrontMatter loaded, boolean loadedWins, Context context) {
    Map<String, Object> news = new LinkedHashMap<>();
    header.forEach(
        (key, value) -> {
          if (loadedWins ? !loaded.containsKey(key) : !Objects.equals(value, loaded.get(key))) {
            news.put(key, value);
          }
        });
    // The engine looks for a title in the body as if it were Markdown.
    FrontMatter data = page.data().without("title_from_heading").deepMerge(news);
    if (!data.containsKey("render_with_liquid")) {
      data = data.with("render_with_liquid", false);
    }
    Resource changed = page.withData(data);
    if (news.containsKey("date")) {
      OffsetDateTime date = Dates.of(news.get("date"), context.site().zone());
      if (date == null) {
        throw new DiagnosticException(
            Diagnostic.error(Loose.describe(news.get("date")) + " is not a date")
                .at(header, "date")
                .withHint("write it as 2024-03-05, or 2024-03-05 14:30 +0100"));
      }
      changed = changed.withDate(date);
    }
    return IN_URL.stream().anyMatch(news::containsKey)
        ? changed.withUrl(context.site().permalink(changed))
        : changed;
  }
}
