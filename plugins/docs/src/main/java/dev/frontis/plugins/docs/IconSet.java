package dev.frontis.plugins.docs;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One set of icons. It has thousands, so only their names are read until one is asked for. */
final class IconSet {
  private static final String OUTLINE = "},path:\"";

  private final boolean material;
  private final boolean simple;
  private final String file;
  private final Map<String, Integer> afterName = new HashMap<>(1 << 14);

  /** Reads "material", "simple", or one of Font Awesome's styles. */
  IconSet(String set) {
    material = set.equals("material");
    simple = set.equals("simple");
    file =
        material
            ? WebJar.MATERIAL_ICONS.text("scss/_variables.scss")
            : simple
                ? WebJar.SIMPLE_ICONS.text("index.js")
                : WebJar.FONT_AWESOME.text("sprites/" + set + ".svg");
    String opening = material ? "\n  \"" : simple ? ",slug:\"" : "<symbol id=\"";
    for (int at = file.indexOf(opening); at >= 0; at = file.indexOf(opening, at)) {
      int name = at + opening.length();
      at = file.indexOf('"', name) + 1;
      afterName.put(file.substring(name, at - 1), at);
    }
  }

  Set<String> names() {
    return afterName.keySet();
  }

  /** Returns the HTML of an icon, or null. */
  @Nullable String get(String name) {
    Integer at = afterName.get(name);
    if (at == null) {
      return null;
    }
    if (material) {
      String code = file.substring(at + ": ".length(), file.indexOf('\n', at)).replace(",", "");
      return "<span data-docs=\"icon\" data-icon=\"&#x" + code + ";\"></span>";
    }
    if (simple) {
      int start = file.indexOf(OUTLINE, at) + OUTLINE.length();
      return "<svg viewBox=\"0 0 24 24\"><!-- Simple Icons, CC0 --><path d=\""
          + file.substring(start, file.indexOf('"', start))
          + "\"/></svg>";
    }
    int path = file.indexOf("<path ", at);
    // The icons' licence asks for this credit.
    return "<svg"
        + file.substring(at, file.indexOf('>', at))
        + "><!-- Font Awesome Free, CC BY 4.0 -->"
        + file.substring(path, file.indexOf('>', path) + 1)
        + "</svg>";
  }
}
