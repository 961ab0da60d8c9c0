package dev.frontis.plugins.javadoc;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Urls;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Points links whose address is {@code javadoc:NAME} at their pages. It works on HTML, so that
 * Markdown, AsciiDoc and layouts all can write them, and a code sample, being escaped, cannot.
 */
record Links(Index index) implements RenderHook {
  static final String SCHEME = "javadoc:";

  // The groups: up to the address, its quote, the reference, the rest of the tag, and plain text.
  private static final Pattern LINK =
      Pattern.compile(
          "(<a\\s(?:[^<>]*?\\s)?href=)([\"'])javadoc:([^\"'<>]*)\\2([^<>]*>)(?:([^<]*)(?=</a>))?");

  @Override
  public String name() {
    return "javadoc-links";
  }

  /** Feeds and lists show this text, and never see the finished page. */
  @Override
  public String afterConvert(String content, Resource resource, Context context) {
    return afterRender(content, resource, context);
  }

  @Override
  public String afterRender(String output, Resource resource, Context context) {
    if (!output.contains(SCHEME)) {
      return output;
    }
    return LINK.matcher(output)
        .replaceAll(link -> Matcher.quoteReplacement(resolved(link, resource, context)));
  }

  private String resolved(MatchResult link, Resource page, Context context) {
    String reference = reference(link);
    try {
      String url = Escapes.html(index.url(reference, context));
      return link.group(1) + '"' + url + '"' + link.group(4) + text(link);
    } catch (DiagnosticException e) {
      context.report(placed(e.diagnostic(), reference, page, context));
      return link.group();
    }
  }

  /** A link with no text, or with its address for text, shows the name as code. */
  private static String text(MatchResult link) {
    String text = link.group(5);
    if (text == null) {
      return "";
    }
    String name = Escapes.html(reference(link).replace('#', '.'));
    return text.isEmpty() || text.startsWith(SCHEME) ? "<code>" + name + "</code>" : text;
  }

  /** Reports each link in a page of a site that has no Javadoc. */
  static void reportAll(String html, Resource page, Context context) {
    Diagnostic problem =
        Diagnostic.error("broken link: the site has no Javadoc")
            .withHint("set javadoc in the Maven or Gradle build, or javadoc.from in the config");
    LINK.matcher(html)
        .results()
        .forEach(link -> context.report(placed(problem, reference(link), page, context)));
  }

  private static String reference(MatchResult link) {
    return Urls.decode(unescape(link.group(3)));
  }

  static String unescape(String html) {
    return html.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
  }

  /** A link that a layout or a variable wrote is placed at its page, with no line. */
  private static Diagnostic placed(
      Diagnostic problem, String reference, Resource page, Context context) {
    SiteFile file = page.path().isEmpty() ? null : context.read(page.path()).orElse(null);
    if (file == null) {
      return problem;
    }
    Pattern written = Pattern.compile(Pattern.quote(SCHEME + reference) + "(?![\\w#(]|\\.\\w)");
    List<String> lines = file.text().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher found = written.matcher(lines.get(i));
      if (found.find()) {
        return problem.in(file.shown()).at(i + 1, found.start() + 1);
      }
    }
    return problem.in(file.shown());
  }
}
