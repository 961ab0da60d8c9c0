package dev.frontis.plugins.locales;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Map;

/** The tags of jekyll-polyglot. Each goes by two spellings. */
final class PolyglotTags {
  private PolyglotTags() {}

  /** {@code i18n_headers [HOST]}: the page's language, and its address in each language. */
  record Headers(String name, String usual, String active, List<String> languages)
      implements LiquidTag {
    @Override
    public String render(Call call, Context context) {
      String host =
          call.markup().isEmpty()
              ? Loose.orEmpty(context.config().get("url"))
              : call.markup().replaceFirst("/$", "");
      String permalink = Loose.orEmpty(call.evaluate("page.permalink"));
      StringBuilder out =
          new StringBuilder(
              "<meta http-equiv=\"Content-Language\" content=\"" + Escapes.html(active) + "\">\n");
      Map<String, Object> own = Loose.map(call.evaluate("page.permalink_lang"));
      String fallback = Loose.text(own.get(usual), permalink);
      out.append(link(usual, host + fallback));
      for (String language : languages) {
        out.append(
            language.equals(usual)
                ? ""
                : link(language, host + "/" + language + Loose.text(own.get(language), fallback)));
      }
      return out.toString();
    }

    private static String link(String language, String url) {
      return "<link rel=\"alternate\" hreflang=\""
          + Escapes.html(language)
          + "\" href=\""
          + Escapes.html(url)
          + "\"/>\n";
    }
  }

  /** A block around {@code href="…"}, which then leads to the same place from every language. */
  record StaticHref(String name) implements LiquidTag {
    @Override
    public boolean hasBody() {
      return true;
    }

    @Override
    public String render(Call call, Context context) {
      String attribute = call.body().strip();
      if (!attribute.startsWith("href=\"") || !attribute.endsWith("\"")) {
        throw new DiagnosticException(
            Diagnostic.error(name + " must hold one href attribute")
                .withHint("write {% " + name + " %}href=\"/about/\"{% end" + name + " %}"));
      }
      return PolyglotLinks.STATIC + attribute.substring("href=".length());
    }
  }
}
