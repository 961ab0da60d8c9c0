package dev.frontis.api.plugin;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Document;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.LoaderRegistry;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A site's registry, and the overlaps between its loaders that its config has not settled.
 * Immutable and thread-safe. Built-in loaders do not overlap, so with no others nothing is checked.
 */
public final class SiteLoaders {
  private final LoaderRegistry registry;
  private final List<String> chosen;
  private final Map<String, Origin> origins = new HashMap<>();
  private final boolean onlyBuiltIns;
  private final List<Diagnostic> sampleOverlaps;

  SiteLoaders(Plugins plugins, LoaderRegistry registry, List<String> chosen) {
    this.registry = registry;
    this.chosen = List.copyOf(chosen);
    boolean builtIn = true;
    for (FrontMatterLoader loader : registry.loaders()) {
      Origin origin = plugins.origin(loader);
      origins.put(loader.name(), origin);
      builtIn &= origin.isBuiltIn();
    }
    onlyBuiltIns = builtIn;
    sampleOverlaps = onlyBuiltIns ? List.of() : compareSamples(plugins);
  }

  public LoaderRegistry registry() {
    return registry;
  }

  /** Returns a warning for each pair of loaders where the earlier claims the later's samples. */
  public List<Diagnostic> overlaps() {
    return sampleOverlaps;
  }

  /**
   * Returns a warning for each later loader that also claims {@code document}, unless {@link
   * #overlaps()} has that pair. The warnings name no file and are equal for the same pair, so that
   * a build can report each once, in the first file that shows it.
   */
  public List<Diagnostic> overlaps(Document document) {
    String winner = onlyBuiltIns ? null : document.loader().orElse(null);
    if (winner == null || chosen.contains(winner)) {
      return List.of();
    }
    Set<Diagnostic> warnings = new LinkedHashSet<>();
    for (String loser : registry.rivals(document)) {
      addOverlap(winner, loser, warnings);
    }
    warnings.removeAll(sampleOverlaps);
    return List.copyOf(warnings);
  }

  private List<Diagnostic> compareSamples(Plugins plugins) {
    Set<Diagnostic> warnings = new LinkedHashSet<>();
    for (FrontMatterLoader loader : registry.loaders()) {
      List<String> types = ask(loader, loader::fileTypes, plugins);
      String file = "sample." + (types.isEmpty() || types.contains("md") ? "md" : types.get(0));
      for (String sample : ask(loader, loader::samples, plugins)) {
        List<String> claimants = registry.claimants(file, sample);
        int own = claimants.indexOf(loader.name());
        if (own > 0) {
          addOverlap(claimants.get(0), loader.name(), warnings);
        }
      }
    }
    return List.copyOf(warnings);
  }

  private static List<String> ask(
      FrontMatterLoader loader, Supplier<List<String>> question, Plugins plugins) {
    try {
      return List.copyOf(question.get());
    } catch (Throwable e) {
      throw new DiagnosticException(plugins.failure(loader, e), e);
    }
  }

  private void addOverlap(String winner, String loser, Set<Diagnostic> warnings) {
    if (chosen.contains(winner) || (origin(winner).isBuiltIn() && origin(loser).isBuiltIn())) {
      return;
    }
    warnings.add(
        Diagnostic.warning(
                "the loaders "
                    + describe(winner)
                    + " and "
                    + describe(loser)
                    + " claim the same files, and \""
                    + winner
                    + "\" comes first")
            .withHint(
                "choose in the site's config: `loaders: {order: ["
                    + loser
                    + "]}` or `loaders: {order: ["
                    + winner
                    + "]}`; or list one under loaders.disable"));
  }

  private Origin origin(String loader) {
    return origins.getOrDefault(loader, Origin.CODE);
  }

  private String describe(String loader) {
    return "\"" + loader + "\" (" + origin(loader) + ")";
  }
}
