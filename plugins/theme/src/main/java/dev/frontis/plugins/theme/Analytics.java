package dev.frontis.plugins.theme;

import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;

/** The elements of a page's head that count its readers. */
final class Analytics {
  private Analytics() {}

  static String html(Setting analytics, Links links) {
    analytics.only("google", "script", "attributes");
    StringBuilder html = new StringBuilder();
    String id = analytics.get("google").text();
    if (!id.isEmpty() && !id.matches("[\\w-]+")) {
      analytics.get("google").mustBe("a measurement ID", "it looks like G-ABC123");
    } else if (!id.isEmpty()) {
      html.append("<script async src=\"https://www.googletagmanager.com/gtag/js?id=").append(id);
      html.append("\"></script>\n<script>window.dataLayer??=[];function gtag(){dataLayer.push(");
      html.append("arguments)}gtag(\"js\",new Date);gtag(\"config\",\"").append(id);
      html.append("\")</script>\n");
    }
    Setting script = analytics.get("script");
    Setting attributes = analytics.get("attributes");
    if (script.isSet() || attributes.isSet()) {
      script.required("script: https://stats.example.org/count.js");
      html.append("<script defer src=\"").append(Escapes.html(links.address(script))).append('"');
      if (attributes.isSet() && !attributes.isMap()) {
        attributes.mustBe("a map of keys and values", "write {data-domain: example.org}");
      }
      for (String name : Loose.map(attributes.value()).keySet()) {
        if (!name.matches("[a-zA-Z][\\w-]*")) {
          new Setting(attributes.key(), name, attributes.problems())
              .mustBe("the names of attributes", "use letters, digits and dashes");
        }
        String value = Loose.text(attributes.get(name).value(), "");
        html.append(' ').append(name).append("=\"").append(Escapes.html(value)).append('"');
      }
      html.append("></script>\n");
    }
    return html.toString();
  }
}
