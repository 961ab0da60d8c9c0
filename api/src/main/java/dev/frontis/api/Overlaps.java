package dev.frontis.api;

import java.util.ArrayList;
import java.util.List;

/** Finds text that more than one loader claims. */
final class Overlaps {
  private Overlaps() {}

  static List<String> claimants(Source file, int from) {
    List<FrontMatterLoader> loaders = file.settings.claimers();
    List<String> names = new ArrayList<>();
    for (int i = from; i < loaders.size(); i++) {
      if (Claims.claims(loaders.get(i), file)) {
        names.add(loaders.get(i).name());
      }
    }
    return List.copyOf(names);
  }

  static List<Diagnostic> ofSamples(Settings settings) {
    List<FrontMatterLoader> loaders = settings.claimers();
    List<Diagnostic> warnings = new ArrayList<>();
    for (int i = 1; i < loaders.size(); i++) {
      FrontMatterLoader later = loaders.get(i);
      for (FrontMatterLoader earlier : loaders.subList(0, i)) {
        if (claimsASample(earlier, later, settings)) {
          warnings.add(warning(earlier.name(), later.name()));
        }
      }
    }
    return List.copyOf(warnings);
  }

  private static boolean claimsASample(
      FrontMatterLoader earlier, FrontMatterLoader later, Settings settings) {
    for (String sample : later.samples()) {
      if (Claims.claims(earlier, new Source(settings, "sample.md", Text.normalize(sample), 1))) {
        return true;
      }
    }
    return false;
  }

  private static Diagnostic warning(String winner, String loser) {
    return Diagnostic.warning(
            "the loader \""
                + winner
                + "\" comes first and claims files meant for \""
                + loser
                + "\"")
        .withHint(
            "choose in the config, with loaders: {order: ["
                + loser
                + "]} or loaders: {disable: ["
                + loser
                + "]}");
  }
}
