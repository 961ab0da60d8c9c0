package dev.frontis.liquid.extras.internal;

import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Urls;
import dev.frontis.liquid.Arguments;
import dev.frontis.liquid.Context;
import dev.frontis.liquid.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Filters that make and escape URLs. */
enum UrlFilter implements SiteFilter {
  RELATIVE_URL,
  ABSOLUTE_URL,
  STRIP_INDEX,
  URI_ESCAPE,
  CGI_ESCAPE;

  @Override
  public @Nullable Object apply(
      @Nullable Object input, Arguments arguments, Context context, Shared shared) {
    arguments.expect(0, 0);
    if (input == null) {
      return null;
    }
    return switch (this) {
      case RELATIVE_URL -> relative(input, shared);
      case ABSOLUTE_URL -> {
        String url = relative(input, shared);
        String host = shared.site().url();
        yield host.isEmpty() || Urls.hasScheme(url) ? url : NormalUrls.normalize(host + url);
      }
      case STRIP_INDEX -> withoutIndex(Values.toText(input));
      case URI_ESCAPE -> NormalUrls.reencode(Values.toText(input), NormalUrls.PATH + "/?#[]", "");
      case CGI_ESCAPE -> Escapes.percentEncode(Values.toText(input), "-._~ ").replace(' ', '+');
    };
  }

  private static String relative(Object input, Shared shared) {
    if (shared.style().pagesKnowTheirUrl()
        && Values.property(input, "relative_url") instanceof String ready) {
      return ready;
    }
    String url = Values.toText(input instanceof Map ? Values.property(input, "url") : input);
    if (Urls.hasScheme(url)) {
      return url;
    }
    String base = shared.site().basePath();
    base = base.endsWith("/") ? base.substring(0, base.length() - 1) : base;
    return NormalUrls.normalize(rooted(base) + rooted(url));
  }

  private static String rooted(String path) {
    return path.isEmpty() || path.startsWith("/") ? path : "/" + path;
  }

  private static @Nullable String withoutIndex(String url) {
    if (url.endsWith("/index.html") || url.endsWith("/index.htm")) {
      return url.substring(0, url.lastIndexOf('/') + 1);
    }
    return url.isEmpty() ? null : url;
  }
}
