package dev.frontis.engine.internal.read;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.lock.OptionalPlugin;
import dev.frontis.engine.internal.model.CopiedFile;
import dev.frontis.engine.internal.model.Features;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Tells a site that has files for an optional plugin which one it is, once for each plugin. */
final class MissingPlugins {
  private MissingPlugins() {}

  static void check(Site site, Settings settings, Extensions extensions, Problems problems) {
    List<String> paths = new ArrayList<>();
    for (Resource resource : site.resources()) {
      paths.add(resource.path());
    }
    boolean downloads = settings.inEffect().contains(Features.FREE_FORM);
    for (CopiedFile file : downloads ? List.<CopiedFile>of() : site.files()) {
      paths.add(file.path());
    }
    for (OptionalPlugin plugin : OptionalPlugin.values()) {
      List<String> wanted = plugin.extensions();
      List<String> unconverted = new ArrayList<>();
      for (String path : wanted.isEmpty() ? List.<String>of() : paths) {
        if (wanted.contains(Names.extension(path)) && extensions.converter(path) == null) {
          unconverted.add(path);
        }
      }
      if (!unconverted.isEmpty()) {
        int more = unconverted.size() - 1;
        String what = more == 0 ? "this file is" : "this file and " + more + " more are";
        problems.add(
            Diagnostic.warning(what + " not converted without the plugin " + plugin.id())
                .in(settings.shown(Collections.min(unconverted)))
                .withHint(plugin.cure() + ", or list such files under \"exclude\""));
      }
    }
  }
}
