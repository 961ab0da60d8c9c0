package dev.frontis.engine.internal.render.tags;

import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Node;
import dev.frontis.liquid.Tag;
import dev.frontis.liquid.TagSource;

/** {@code link PATH}: the URL of a source file, or an error if there is no such file. */
record LinkTag(TagSite site) implements Tag {
  @Override
  public Node parse(TagSource source) {
    Interpolated written = Interpolated.of(source.markup(), source);
    return (context, out) -> {
      String path = Names.normalize(written.text(context));
      String url =
          site.urls()
              .find(
                  path,
                  site.urls().hasLocales()
                      ? site.site().resources().get(site.bodies().current()).locale()
                      : "");
      if (url == null) {
        throw new LiquidException(
            "no page or file is published from \"" + path + "\"",
            Spelling.hint(
                path,
                site.urls().paths(),
                "give its path from the source folder, with its extension"));
      }
      out.append(url);
    };
  }
}
