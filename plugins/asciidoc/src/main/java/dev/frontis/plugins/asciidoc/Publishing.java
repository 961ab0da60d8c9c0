package dev.frontis.plugins.asciidoc;

import dev.frontis.api.html.Html;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.Optional;
import java.util.Set;

/** Gives a converted page its URLs, and adds the images that it needs. */
final class Publishing implements HtmlHook {
  private static final Set<String> MEDIA =
      Set.of(
          "apng", "avif", "bmp", "gif", "ico", "jpeg", "jpg", "png", "svg", "webp", "m4a", "mp3",
          "mp4", "ogg", "ogv", "wav", "webm");

  @Override
  public String name() {
    return AsciiDocLoader.NAME;
  }

  /** Other hooks should see the URLs. */
  @Override
  public int order() {
    return Phase.FIRST;
  }

  @Override
  public Set<Part> parts() {
    return Set.of(Part.CONTENT);
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    if (!AsciiDocLoader.isAsciiDoc(page.path())) {
      return;
    }
    Addresses.rewrite(
        html,
        (written, link) -> {
          String path = Names.normalize(Names.join(Names.folder(page.path()), written));
          return context
              .site()
              .url(path)
              .or(() -> link ? Optional.empty() : publishMedia(path, context))
              .map(Urls::decode)
              .orElse(null);
        });
  }

  /** A manual's images often lie outside the source folder, or in one such as {@code _images}. */
  private static Optional<String> publishMedia(String path, Context context) {
    if (!MEDIA.contains(Names.extension(path))) {
      return Optional.empty();
    }
    return ProjectPaths.find(path, context)
        .filter(file -> context.mayCopy(path))
        .map(
            file -> {
              String inProject =
                  ProjectPaths.between(context.project(), context.source().resolve(path));
              String url = "/assets/asciidoc/" + Escapes.urlPath(inProject);
              context.publish(Asset.of(url, unused -> file.bytes()).from(path));
              return context.basePath() + url;
            });
  }
}
