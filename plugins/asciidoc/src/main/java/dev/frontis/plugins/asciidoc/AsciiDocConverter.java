package dev.frontis.plugins.asciidoc;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.Resource;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Converts the body of an AsciiDoc page. Its links still name source files afterwards. */
record AsciiDocConverter(Conversions conversions, Map<String, String> attributes, Pages pages)
    implements Converter {
  @Override
  public String name() {
    return AsciiDocLoader.NAME;
  }

  @Override
  public Set<String> extensions() {
    return AsciiDocLoader.EXTENSIONS;
  }

  @Override
  public String convert(String content, Resource page, Context context) {
    String path = page.path();
    Conversion made =
        conversions.convert(
            path,
            Preamble.of(page).text() + content,
            ProjectPaths.attributesAt(path, attributes, context),
            context);
    // An excerpt may end within a block, or refer to what was cut off. The body has the last word.
    boolean excerpt = !content.equals(page.content()) && page.content().startsWith(content);
    if (!excerpt) {
      made.messages().forEach(message -> context.report(Messages.place(message, page, context)));
    }
    String linked = new SourceLinks(path, made, pages, context).resolve();
    return Styles.OPENING + CodeBlocks.highlight(linked, context.site()) + "\n</div>\n";
  }

  @Override
  public List<Diagnostic> place(
      Diagnostic problem, String address, Resource page, Context context) {
    Set<String> files = new TreeSet<>(IncludeScanner.scan(page, attributes, context).keySet());
    files.add(page.path());
    return Mentions.place(problem, address, files, context);
  }
}
