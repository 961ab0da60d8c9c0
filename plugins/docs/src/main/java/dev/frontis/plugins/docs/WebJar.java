package dev.frontis.plugins.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.site.Asset;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Bundled;

/**
 * The folders on the class path that scripts, styles and data come from. Versions are the POM's.
 */
enum WebJar {
  OWN("dev/frontis/plugins/docs/", ""),
  KATEX("katex", "0.18.11"),
  MERMAID("mermaid", "11.15.0"),
  PRISM("prismjs", "1.30.0"),
  MATERIAL_ICONS("mdi__font", "7.4.47"),
  SIMPLE_ICONS("simple-icons", "16.2.0"),
  FONT_AWESOME("fortawesome__fontawesome-free", "6.5.1");

  private final String folder;
  private final String url;

  WebJar(String name, String version) {
    boolean own = version.isEmpty();
    folder = own ? name : "META-INF/resources/webjars/" + name + "/" + version + "/";
    url = own ? "/assets/docs/" : "/assets/docs/" + name.replace("__", "-") + "-" + version + "/";
  }

  byte[] bytes(String path) {
    return Bundled.bytes(WebJar.class, "/" + folder + path);
  }

  String text(String path) {
    return new String(bytes(path), UTF_8);
  }

  /** Returns the URL of a file of this folder, from the site's root. */
  String url(String path) {
    return url + path.replace("dist/", "");
  }

  /** Adds a file of this folder to the site, and returns its URL from the site's root. */
  String publish(String path, Context context) {
    context.publish(Asset.of(url(path), unused -> bytes(path)));
    return url(path);
  }
}
