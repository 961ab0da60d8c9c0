package dev.frontis.engine.internal.plan;

import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.model.Output;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the output for a URL's path as static hosts do. It is a look-up among the outputs and never
 * on disk, so no path can reach anything else. The server and the link check share it.
 */
public final class Routes {
  private static final List<String> INDEXES = List.of("index.html", "index.htm", "index.xhtml");

  /** With {@code needsSlash}, a host redirects to the same URL with a slash at the end. */
  public record Route(Output output, boolean needsSlash) {}

  private final String base;
  private final Map<String, Output> outputs;

  /** {@code basePath} is "" or percent-encoded, with a slash at its start and none at its end. */
  public Routes(String basePath, Map<String, Output> outputs) {
    this.base = Urls.decode(basePath);
    this.outputs = outputs;
  }

  /** Returns whether a decoded path from the host's root is under the base path. */
  public boolean isInside(String path) {
    return path.equals(base) || path.startsWith(base + "/");
  }

  /** Returns what a decoded path from the host's root leads to, or null. */
  public @Nullable Route find(String path) {
    if (!isInside(path)) {
      return null;
    }
    String name = path.equals(base) ? "" : path.substring(base.length() + 1);
    boolean slash = path.endsWith("/");
    if (!slash) {
      Output file = outputs.getOrDefault(name, outputs.get(name + ".html"));
      if (file != null) {
        return new Route(file, false);
      }
    }
    for (String index : INDEXES) {
      Output page = outputs.get(slash ? name + index : Names.join(name, index));
      if (page != null) {
        return new Route(page, !slash);
      }
    }
    return null;
  }

  /**
   * Returns the site's own page for a path that is not found, or null. A language may have its own.
   */
  public @Nullable Output notFoundPage(String path) {
    String top =
        isInside(path) ? Names.normalize(path.substring(base.length())).split("/", 2)[0] : "";
    Output own = outputs.getOrDefault(top + "/404.html", outputs.get(top + "/404/index.html"));
    if (own != null) {
      return own;
    }
    return outputs.getOrDefault("404.html", outputs.get("404/index.html"));
  }
}
