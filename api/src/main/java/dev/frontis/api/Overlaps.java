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
}
