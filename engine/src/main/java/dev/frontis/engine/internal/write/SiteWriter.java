package dev.frontis.engine.internal.write;

import dev.frontis.api.site.WriteHook;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.render.AllOutputs;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.Profile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The write step: renders a whole site into its destination, all or nothing. */
public final class SiteWriter {
  private SiteWriter() {}

  /** Returns what changed, which is nothing if the site has an error. */
  public static Changes write(Settings settings, AllOutputs outputs, Extensions extensions) {
    Problems problems = outputs.problems();
    Destination destination = destination(settings);
    if (problems.failed()) {
      // Nothing will be written, but the other pages may be broken too.
      outputs.render();
      return Changes.NONE;
    }
    Changes changes;
    long start;
    try (Transaction transaction = destination.begin()) {
      outputs.each(transaction::put);
      if (problems.failed()) {
        return Changes.NONE;
      }
      start = outputs.profile().start();
      changes = transaction.commit();
    }
    problems.addAll(changes.warnings());
    List<String> files = List.copyOf(outputs.plan().outputs().keySet());
    for (WriteHook hook : extensions.all(WriteHook.class)) {
      extensions.run(hook, context -> hook.afterWrite(destination.folder(), files, context));
    }
    outputs.profile().stop(Profile.STEP, "write", start);
    return changes;
  }

  /** Returns a site's destination, or throws if writing there would harm the site's own files. */
  public static Destination destination(Settings settings) {
    Settings.Places places = settings.places();
    List<Path> inputs = new ArrayList<>(places.inputs());
    for (String key : Settings.FOLDER_KEYS) {
      inputs.add(places.source().resolve(settings.folder(key)));
    }
    for (String label : settings.collections().keySet()) {
      inputs.add(places.source().resolve(settings.folder("collections_dir")).resolve("_" + label));
    }
    return Destination.of(
        places.site(),
        places.source(),
        places.destination(),
        inputs,
        settings.config().texts("keep_files"));
  }
}
