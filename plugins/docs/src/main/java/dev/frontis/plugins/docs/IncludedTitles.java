package dev.frontis.plugins.docs;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives a page that has no title, and that opens with a file that is put in, the heading with which
 * that file opens.
 *
 * @param includers the hooks that put files in
 */
record IncludedTitles(List<RenderHook> includers) implements SiteHook {
  private static final class Patterns {
    static final Pattern MARKER = Pattern.compile("\\s*+(?:-++8<-|\\{!)");
    static final Pattern HEADING = Pattern.compile("\\s*+(#(?!#).*+|.++\\n=++[ \\t]*+(?=\\n|$))");
  }

  @Override
  public String name() {
    return "included-titles";
  }

  @Override
  public int order() {
    return Phase.EARLY;
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    List<Resource> titled = new ArrayList<>(resources.size());
    for (Resource page : resources) {
      boolean wanted =
          Loose.flag(page.data().get("untitled"), false)
              && Patterns.MARKER.matcher(page.content()).lookingAt();
      String title = wanted ? heading(page, context) : "";
      titled.add(
          title.isEmpty()
              ? page
              : page.withData(page.data().with("title", title).with("untitled", false)));
    }
    return titled;
  }

  private String heading(Resource page, Context context) {
    String text = page.content();
    try {
      for (RenderHook includer : includers) {
        text = includer.beforeConvert(text, page, context);
      }
    } catch (DiagnosticException reportedWhenThePageIsRendered) {
      return "";
    }
    Matcher heading = Patterns.HEADING.matcher(text);
    if (!heading.lookingAt()) {
      return "";
    }
    Html html = Html.of(context.site().markdown(heading.group(1)));
    for (HtmlElement link : html.elements("a")) {
      if (link.hasClass("headerlink")) {
        link.replace("");
      }
    }
    return html.edited().words();
  }
}
