package dev.frontis.plugins.publishing;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The gem jekyll-redirect-from: where its redirects differ from those of Frontis. */
final class JekyllRedirectFrom extends RedirectGenerator {
  @Override
  boolean writesJson(@Nullable Object setting) {
    return !Loose.isFalse(setting);
  }

  @Override
  Diagnostic problem(String message) {
    return Diagnostic.warning(message);
  }

  /** The page stays in the site's lists and learns where it went, so the redirect is in none. */
  @Override
  List<Resource> moved(Resource page, Resource redirect) {
    Map<String, Object> told =
        Map.of("sitemap", false, "redirect", Loose.map(redirect.data().get("redirect")));
    return List.of(
        page.withOutput(false).withData(page.data().deepMerge(told)),
        redirect.withData(page.data().deepMerge(redirect.data())).withListed(false));
  }

  @Override
  String urlOf(String path) {
    return encoded(path);
  }

  @Override
  String target(String to, SiteFacts site) {
    String url = site.absolute(to);
    // The gem normalises the addresses that it makes, which puts their host in lower case.
    int path = url.indexOf('/', url.indexOf("//") + 2);
    return url.equals(to) || !url.contains("://") || path < 0
        ? url
        : url.substring(0, path).toLowerCase(Locale.ROOT) + url.substring(path);
  }

  @Override
  String key(String from, SiteFacts site) {
    return from;
  }

  @Override
  boolean keepsFragment(String target) {
    return false;
  }
}
