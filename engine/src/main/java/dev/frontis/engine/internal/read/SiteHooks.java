package dev.frontis.engine.internal.read;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.site.StaticFile;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.CopiedFile;
import dev.frontis.engine.internal.model.Ordering;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayList;
import java.util.List;

/** Lets each {@link SiteHook} change the data, and then the resources and static files. */
final class SiteHooks {
  private SiteHooks() {}

  /** Returns the data files' values with what the hooks add. */
  static FrontMatter data(FrontMatter read, Extensions extensions, Problems problems) {
    FrontMatter data = read;
    for (SiteHook hook : extensions.all(SiteHook.class)) {
      FrontMatter given = data;
      try {
        data =
            extensions
                .at(extensions.stage().withData(given))
                .require(hook, d -> d, c -> given.deepMerge(Extensions.plain(hook.data(c))));
      } catch (DiagnosticException e) {
        problems.addAll(e.diagnostics());
      }
    }
    return data;
  }

  /** Returns the site as the last hook leaves it. */
  static Site site(Site read, Settings settings, Extensions extensions, Problems problems) {
    Site site = read;
    for (SiteHook hook : extensions.all(SiteHook.class)) {
      try {
        Site before = site;
        List<Resource> resources =
            extensions
                .showing(before)
                .require(
                    hook,
                    d -> d,
                    c -> List.copyOf(hook.resources(List.copyOf(before.resources()), c)));
        if (resources.size() != before.resources().size()) {
          resources = new Ordering(settings).collections(resources);
        }
        Site after = before.withResources(resources, resources.size());
        site =
            after.withFiles(
                extensions
                    .showing(after)
                    .require(hook, d -> d, c -> own(hook.files(List.copyOf(after.files()), c))));
      } catch (DiagnosticException e) {
        problems.addAll(e.diagnostics());
      }
    }
    return site;
  }

  private static List<CopiedFile> own(List<StaticFile> files) {
    List<CopiedFile> own = new ArrayList<>(files.size());
    for (Object file : files) {
      if (!(file instanceof CopiedFile ours)) {
        throw new IllegalArgumentException(
            "a static file must be one that Frontis gave, or a copy of one");
      }
      own.add(ours);
    }
    return own;
  }
}
