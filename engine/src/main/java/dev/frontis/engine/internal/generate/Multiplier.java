package dev.frontis.engine.internal.generate;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Resource;
import java.util.ArrayList;
import java.util.List;

/** A generator that makes many pages of each page that asks for it. */
interface Multiplier extends PageGenerator {
  boolean isAskedBy(Resource resource);

  /** Returns the pages that {@code template} stands for. */
  List<Resource> multiply(Resource template, List<Resource> resources, Context context);

  @Override
  default List<Resource> generate(List<Resource> resources, Context context) {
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
}
