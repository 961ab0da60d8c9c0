package dev.frontis.engine.internal.render.tags;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Node;
import dev.frontis.liquid.Tag;
import dev.frontis.liquid.TagSource;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;

/** {@code post_url 2024-03-05-name}: the URL of a post, or an error if there is no such post. */
final class PostUrlTag implements Tag {
  private final TagSite site;
  private final Lazy<Map<String, String>> urls = new Lazy<>(this::index);

  PostUrlTag(TagSite site) {
    this.site = site;
  }

  @Override
  public Node parse(TagSource source) {
    Interpolated written = Interpolated.of(source.markup(), source);
    return (context, out) -> {
      String name = Names.normalize(written.text(context));
      String url = urls.get().get(name);
      if (url == null) {
        throw new LiquidException(
            "there is no published post \"" + name + "\"",
            Spelling.hint(
                name,
                new TreeSet<>(urls.get().keySet()),
                "give its file name without the extension, as 2024-03-05-title"));
      }
      out.append(site.settings().basePath()).append(url);
    };
  }

  /**
   * A post goes by its path less {@code _posts}; failing that, by its name or its date and slug.
   */
  private Map<String, String> index() {
    Map<String, String> exact = new HashMap<>();
    Map<String, String> loose = new HashMap<>();
    for (Resource post : site.site().resources()) {
      if (post.collection().equals(Collection.POSTS)) {
        String path = Names.withoutSuffix(post.path());
        path = Names.file(path).equals("index") ? Names.folder(path) : path;
        String name = Names.normalize(("/" + path).replace("/_posts/", "/"));
        exact.putIfAbsent(name, post.url());
        loose.putIfAbsent(Names.file(name), post.url());
        OffsetDateTime date = post.date();
        if (date != null) {
          loose.putIfAbsent(
              Names.join(Names.folder(name), date.toLocalDate() + "-" + post.data().get("slug")),
              post.url());
        }
      }
    }
    loose.putAll(exact);
    return loose;
  }
}
