package dev.frontis.plugins.asciidoc;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlAddress;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Urls;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rewrites the relative addresses in the HTML that Asciidoctor writes. */
final class Addresses {
  private static final Set<String> TAGS = Set.of("a", "img", "video", "audio", "source", "object");
  private static final Set<String> ATTRIBUTES = Set.of("href", "src", "poster", "data");

  /** Gives the address to take the place of one, or null to leave it. Both are decoded. */
  interface Rewriter {
    @Nullable String rewrite(String path, boolean link);
  }

  private Addresses() {}

  static void rewrite(Html html, Rewriter rewriter) {
    for (HtmlAddress address : html.addresses()) {
      String tag = address.element().tag();
      String path = address.path();
      if (TAGS.contains(tag)
          && ATTRIBUTES.contains(address.attribute())
          && !(path.isEmpty() || path.startsWith("/") || Urls.hasScheme(path))) {
        String other = rewriter.rewrite(Urls.decode(path), tag.equals("a"));
        if (other != null) {
          address.setPath(Escapes.urlPath(other));
        }
      }
    }
  }
}
