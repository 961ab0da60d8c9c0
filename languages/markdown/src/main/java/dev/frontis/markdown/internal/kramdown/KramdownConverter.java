package dev.frontis.markdown.internal.kramdown;

import dev.frontis.markdown.internal.Options;
import dev.frontis.markdown.internal.extend.Calls;
import dev.frontis.markdown.internal.extend.Converter;
import dev.frontis.markdown.internal.extend.Marks;
import org.jspecify.annotations.Nullable;

/** Converts the kramdown dialect. */
public final class KramdownConverter implements Converter {
  private final Settings settings;
  private volatile @Nullable KramdownParser parser;

  public KramdownConverter(Options options) {
    settings = new Settings(options);
  }

  @Override
  public String toHtml(String markdown, @Nullable Calls calls) {
    KramdownParser ready = parser;
    if (ready == null) {
      // Two threads may each make one; either will do. Smartify alone needs none.
      ready = new KramdownParser(settings);
      parser = ready;
    }
    KramdownParser.Parsed parsed =
        ready.parse(normalize(calls == null ? markdown : Marks.clean(markdown)), calls);
    return new HtmlWriter(parsed.context(), markdown.length()).document(parsed.tree());
  }

  @Override
  public String smartify(String text) {
    Context context = new Context(settings, text.length(), null);
    Element root = new Element(Kind.CONTAINER);
    BlockReader in = new BlockReader(context, normalize(text), root);
    in.proseOnly = true;
    while (in.hasMore()) {
      in.readBlock();
    }
    Spans.complete(context, root, SpanReader.Mode.TYPOGRAPHY);
    String html = new HtmlWriter(context, text.length()).document(root);
    return html.endsWith("\n") ? html.substring(0, html.length() - 1) : html;
  }

  private static String normalize(String text) {
    String lines = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    return lines.endsWith("\n") ? lines : lines + "\n";
  }
}
