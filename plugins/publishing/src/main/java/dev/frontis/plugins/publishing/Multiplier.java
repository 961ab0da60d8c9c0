package dev.frontis.plugins.publishing;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.List;

/** A generator that makes many pages of each page that asks for it. */
abstract class Multiplier implements PageGenerator {
  private final String name;
  private final int order;

  Multiplier(String name, int order) {
    this.name = name;
    this.order = order;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int order() {
    return order;
  }

  abstract boolean isAskedBy(Resource resource);

  /** Returns the pages that {@code template} stands for. */
  abstract List<Resource> multiply(Resource template, List<Resource> resources, Context context);

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    List<Resource> pages = new ArrayList<>();
    for (Resource resource : resources) {
      try {
        if (resource.hasOutput() && isAskedBy(resource)) {
          pages.addAll(multiply(resource, resources, context));
        }
      } catch (DiagnosticException e) {
        for (Diagnostic problem : e.diagnostics()) {
          context.report(problem);
        }
      }
    }
    return pages;
  }

  /**
   * Returns a copy of a page at a URL; {@code part} is what it shares with its translations alone.
   */
  static Resource copy(Resource page, String url, Object part) {
    Resource copy = page.withUrl(url);
    return page.locale().isEmpty()
        ? copy
        : copy.withLocale(page.locale(), page.translationKey() + "#" + part);
  }

  /** Returns the URL of the folder in which a page that stands for many lies. */
  static String folderOf(Resource template) {
    boolean index = Names.stem(template.path()).equals("index");
    return index ? template.url() : Names.folder(Names.normalize(template.url()));
  }

  static DiagnosticException wrong(Resource template, String key, String message, String hint) {
    return new DiagnosticException(
        Diagnostic.error(message).withHint(hint).in(template.path()).at(template.data(), key));
  }
}
