package dev.frontis.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Applies a config's order to loaders, and checks the names that it uses. */
final class LoaderOrder {
  private LoaderOrder() {}

  static List<FrontMatterLoader> arrange(
      List<FrontMatterLoader> loaders, List<String> order, List<String> disabled) {
    Map<String, FrontMatterLoader> byName = new LinkedHashMap<>();
    for (FrontMatterLoader loader : loaders) {
      FrontMatterLoader earlier = byName.put(loader.name(), loader);
      if (earlier != null) {
        String both = earlier.getClass().getName() + " and " + loader.getClass().getName();
        throw new DiagnosticException(
            Diagnostic.error("two loaders are named \"" + loader.name() + "\": " + both)
                .withHint("remove or rename one of them"));
      }
    }
    for (String name : disabled) {
      find(byName, name);
    }
    Map<String, FrontMatterLoader> ordered = new LinkedHashMap<>();
    for (String name : order) {
      ordered.put(name, find(byName, name));
    }
    ordered.putAll(byName);
    return List.copyOf(ordered.values());
  }

  private static FrontMatterLoader find(Map<String, FrontMatterLoader> byName, String name) {
    FrontMatterLoader loader = byName.get(name);
    if (loader == null) {
      throw new DiagnosticException(
          Diagnostic.error("there is no loader named \"" + name + "\"")
              .withHint("the loaders are " + String.join(", ", byName.keySet())));
    }
    return loader;
  }
}
