package dev.frontis.engine.internal.render;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlAddress;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Glob;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.Features;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.model.SourceUrls;
import java.util.List;

/** Hands a body to its converter, and places what goes wrong in the source file. */
final class Converting {
  private final Settings settings;
  private final Site site;
  private final Extensions extensions;
  private final SourceUrls urls;
  private final List<String> unlinked;

  Converting(Settings settings, Site site, Extensions extensions, SourceUrls urls) {
    this.settings = settings;
    this.site = site;
    this.extensions = extensions;
    this.urls = urls;
    unlinked = settings.config().texts("relative_links.exclude");
  }

  String convert(Resource resource, String text) {
    Converter converter = extensions.converter(resource.path());
    if (converter == null) {
      return text;
    }
    String output =
        extensions.convert(converter, text, resource, problem -> place(problem, resource, text));
    return hasRelativeLinks(resource)
            && converter.outputExtension().equals("html")
            && mayNameAFile(output)
        ? extensions.scans().edit(output, html -> resolveLinks(html, resource, text))
        : output;
  }

  /**
   * Returns false only for HTML that cannot hold the address of a source file, and so need not be
   * scanned. An address follows an equals sign, or stands in a style's {@code url()}.
   */
  static boolean mayNameAFile(String html) {
    for (int at = 1; at < html.length(); at++) {
      char c = html.charAt(at);
      if (c == '=' ? !isHarmless(html, at) : c == '(' && (html.charAt(at - 1) | 0x20) == 'l') {
        return true;
      }
    }
    return false;
  }

  private static boolean isHarmless(String html, int equals) {
    // Highlighted code has many such signs, after a tag or another sign, where no name ends.
    char before = html.charAt(equals - 1);
    return (before > ' ' && before < 'A')
        || html.startsWith(" href=\"https://", equals - 5)
        || html.startsWith(" id=", equals - 3)
        || html.startsWith(" class=", equals - 6)
        || html.startsWith(" align=", equals - 6)
        || html.startsWith(" href=\"#", equals - 5);
  }

  /** Points each address that names a source file at the URL where that file is published. */
  private void resolveLinks(Html html, Resource page, String text) {
    for (HtmlAddress address : html.addresses()) {
      String written = address.path();
      if (!written.isEmpty() && !written.startsWith("//") && !written.contains("://")) {
        String folder = written.startsWith("/") ? "" : Names.folder(page.path());
        String source = Names.normalize(folder + "/" + Urls.decode(written));
        String url = urls.find(source, page.locale());
        if (url != null && settings.urlRules().startsAtUrl(written, source, text, settings)) {
          String served = Names.normalize(Urls.decode(Urls.folder(page.url()) + written));
          served += urls.find(served) == null ? ".md" : "";
          url = urls.find(served) == null ? url : urls.find(served, page.locale());
        }
        if (url != null) {
          address.setPath(url);
        }
      }
    }
  }

  private boolean hasRelativeLinks(Resource resource) {
    for (String pattern : unlinked) {
      if (resource.path().startsWith(pattern) || Glob.matches(pattern, resource.path())) {
        return false;
      }
    }
    return settings.features().contains(Features.RELATIVE_LINKS);
  }

  /** Liquid may have moved the converter's line, so the source is searched for its text. */
  private Diagnostic place(Diagnostic problem, Resource resource, String text) {
    if (!problem.file().isEmpty()) {
      return problem;
    }
    List<String> source = resource.content().lines().toList();
    String wanted = problem.withExcerptFrom(text).excerpt();
    int line = problem.line() - 1;
    if (line >= 0 && (line >= source.size() || !source.get(line).equals(wanted))) {
      line = source.indexOf(wanted);
    }
    Diagnostic placed = problem.in(site.shown(resource, settings));
    if (line < 0 && problem.line() > 0) {
      // Liquid wrote this line. It is still in its place if no line came or went.
      boolean inPlace = source.size() == text.lines().count();
      return placed
          .at(inPlace ? resource.contentLine() + problem.line() - 1 : 0, inPlace ? 1 : 0)
          .via("after Liquid, the line reads: " + wanted.strip());
    }
    return line < 0 ? placed.at(0, 0) : placed.at(resource.contentLine() + line, problem.column());
  }
}
