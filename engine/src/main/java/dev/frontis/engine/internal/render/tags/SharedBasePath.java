package dev.frontis.engine.internal.render.tags;

import dev.frontis.api.text.Urls;
import dev.frontis.liquid.Node;
import dev.frontis.liquid.Tag;
import dev.frontis.liquid.TagSource;

/** Wraps a tag that writes a URL, so that the base path appears once if it already precedes it. */
record SharedBasePath(Tag link, String basePath) implements Tag {
  @Override
  public Node parse(TagSource source) {
    Node node = link.parse(source);
    return (context, out) -> {
      // Templates write the setting as it was typed, which may be unencoded or end in a slash.
      String before = out.substring(Math.max(0, out.length() - basePath.length() - 2));
      int slashes = before.length() - before.replaceFirst("/+\\z", "").length();
      String bare = before.substring(0, before.length() - slashes);
      boolean written = !basePath.isEmpty() && Urls.encodeKeepingEscapes(bare).endsWith(basePath);
      if (written) {
        out.setLength(out.length() - slashes);
      }
      int start = out.length();
      node.render(context, out);
      if (written) {
        out.delete(start, start + basePath.length());
      }
    };
  }
}
