package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.markdown.Element;
import dev.frontis.api.markdown.MarkdownHook;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts the bytes of an image into the page, if its address leads to a file from b64's base path.
 */
record EmbeddedImages(IncludedFiles files) implements MarkdownHook, HtmlHook {
  private static final Map<String, String> TYPES =
      Map.of("png", "png", "jpg", "jpeg", "jpeg", "jpeg", "gif", "gif", "svg", "svg+xml");

  @Override
  public String name() {
    return "b64";
  }

  @Override
  public Set<Part> parts() {
    return Set.of(Part.CONTENT);
  }

  /** Sees an image of Markdown while its address is still as the author wrote it. */
  @Override
  public void image(Element image, Context context) {
    data(image.attribute("src"), image.page(), context)
        .ifPresent(it -> image.setAttribute("src", it));
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    for (HtmlElement image : html.elements("img")) {
      data(image.attribute("src"), page, context).ifPresent(it -> image.setAttribute("src", it));
    }
  }

  private Optional<String> data(@Nullable String address, Resource page, Context context) {
    if (address == null || address.startsWith("/") || Urls.hasScheme(address)) {
      return Optional.empty();
    }
    String path = Urls.decode(address.split("[?#]", 2)[0]);
    String type = TYPES.get(Names.extension(path).toLowerCase(Locale.ROOT));
    try {
      return (type == null ? Optional.<SiteFile>empty() : files.find(path, page, context))
          .filter(file -> context.mayCopy(file.path()))
          .map(
              file ->
                  "data:image/"
                      + type
                      + ";base64,"
                      + Base64.getEncoder().encodeToString(file.bytes()));
    } catch (DiagnosticException outsideProject) {
      return Optional.empty();
    }
  }
}
