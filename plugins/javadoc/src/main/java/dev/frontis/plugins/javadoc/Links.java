package dev.frontis.plugins.javadoc;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Urls;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Points links whose address is {@code javadoc:NAME} at their pages. It works on HTML, so that
 * Markdown, AsciiDoc and layouts all can write them, and a code sample, being escaped, cannot.
 */
record Links(Api api) implements HtmlHook {
  static final String SCHEME = "javadoc:";

  @Override
  public String name() {
    return "javadoc-links";
  }

  /** Feeds and lists show the content, and never see the finished page. */
  @Override
  public Set<Part> parts() {
    return Set.of(Part.CONTENT, Part.PAGE);
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    for (HtmlElement link : links(html)) {
      String reference = reference(link);
      try {
        link.setAttribute("href", api.index(context).url(reference, context));
      } catch (DiagnosticException e) {
        context.report(placed(e.diagnostic(), reference, page, context));
      }
      // A link with no text, or with its address for text, shows the name as code.
      String text = link.content();
      if (text.isEmpty() || (text.startsWith(SCHEME) && !text.contains("<"))) {
        link.setContent("<code>" + Escapes.html(reference.replace('#', '.')) + "</code>");
      }
    }
  }

  /** Reports each link in a page of a site that has no Javadoc. */
  static void reportAll(String html, Resource page, Context context) {
    Diagnostic problem =
        Diagnostic.error("broken link: the site has no Javadoc")
            .withHint("set javadoc in the Maven or Gradle build, or javadoc.from in the config");
    for (HtmlElement link : links(context.html(html))) {
      context.report(placed(problem, reference(link), page, context));
    }
  }

  private static List<HtmlElement> links(Html html) {
    return html.toString().contains(SCHEME)
        ? html.elements("a").stream().filter(link -> address(link).startsWith(SCHEME)).toList()
        : List.of();
  }

  private static String address(HtmlElement link) {
    return Loose.orEmpty(link.attribute("href"));
  }

  private static String reference(HtmlElement link) {
    return Urls.decode(address(link).substring(SCHEME.length()));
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
