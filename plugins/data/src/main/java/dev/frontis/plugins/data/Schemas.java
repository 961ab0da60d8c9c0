package dev.frontis.plugins.data;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.ReadHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.Site;
import dev.frontis.api.site.SiteHook;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Holds the pages that are published to the schemas of their collections. */
final class Schemas implements ReadHook, SiteHook {
  private final Queue<Resource> read = new ConcurrentLinkedQueue<>();

  @Override
  public String name() {
    return "schemas";
  }

  /** This comes before any hook that makes further pages of the site's files. */
  @Override
  public int order() {
    return Phase.FIRST - 1;
  }

  @Override
  public Resource afterRead(Resource resource, Context context) {
    read.add(resource);
    return resource;
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    for (Map.Entry<String, FrontMatter> collection : context.site().collections().entrySet()) {
      Object schema = collection.getValue().get("schema");
      String label = collection.getKey();
      try {
        if (schema != null) {
          new FrontMatterSchema(label, schema, context)
              .check(members(label, context))
              .forEach(context::report);
        }
      } catch (DiagnosticException e) {
        e.diagnostics().forEach(context::report);
      }
    }
    return resources;
  }

  /** A schema for pages is not meant for the theme's, nor for a style sheet or robots.txt. */
  private Map<String, FrontMatter> members(String label, Context context) {
    Site site = context.site();
    Set<String> own = new HashSet<>(site.sources());
    Map<String, FrontMatter> members = new HashMap<>();
    for (Resource page : read) {
      String path = page.path();
      boolean loose = label.equals("pages") && !("/" + path).contains("/_pages/");
      if (page.collection().equals(label)
          && own.contains(path)
          && context.mayPublish(path)
          && (!loose || site.outputSuffix(path).equals(".html"))) {
        members.put(path, site.written(path));
      }
    }
    return members;
  }
}
