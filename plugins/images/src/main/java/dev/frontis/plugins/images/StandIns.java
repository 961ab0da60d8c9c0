package dev.frontis.plugins.images;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlAddress;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a page names a photo that is not published as it is, names a copy of it instead. */
record StandIns(ImageSettings settings, Photos photos, Copies copies)
    implements HtmlHook, RenderHook {
  /** A file's address that is all there is between quotes, brackets or tags. */
  private static final Pattern DELIMITED =
      Pattern.compile("(?<=[\"'(>])[^\"'()<>\\n]{1,1000}+(?=[\"')<])");

  private static final Set<String> NO_PHOTOS = Set.of("", "html", "css", "js", "svg", "xml");

  @Override
  public String name() {
    return "image-stand-ins";
  }

  @Override
  public Set<Part> parts() {
    return Set.of(Part.CONTENT, Part.PAGE);
  }

  @Override
  public void visit(Html html, Resource page, Context context) {
    for (HtmlAddress address : html.addresses()) {
      String copy = copyFor(address.url(), page, context);
      if (copy != null) {
        address.setUrl(copy);
      }
    }
    for (HtmlElement element : html.elements()) {
      // Other sites read these attributes, and scripts load images from them.
      boolean meta =
          element.tag().equals("meta") && !"og:image".equals(element.attribute("property"));
      for (Map.Entry<String, String> it : element.attributes().entrySet()) {
        boolean read = it.getKey().startsWith("data-") || (meta && it.getKey().equals("content"));
        String copy =
            read && it.getValue().contains("/") ? copyFor(it.getValue(), page, context) : null;
        if (copy != null) {
          element.setAttribute(it.getKey(), copy);
        }
      }
      String script = element.tag().equals("script") ? element.content() : "";
      String changed = inText(script, ".js", page, context);
      if (!changed.equals(script)) {
        element.setContent(changed);
      }
    }
  }

  @Override
  public String afterRender(String output, Resource page, Context context) {
    return context.site().isHtml(page)
        ? output
        : inText(output, Names.suffix(page.url()), page, context);
  }

  /** A feed names files by whole addresses, and only a style sheet by relative ones. */
  private String inText(String text, String suffix, Resource page, Context context) {
    return DELIMITED
        .matcher(text)
        .replaceAll(
            found -> {
              String address = found.group().replace("\\/", "/");
              boolean named =
                  Urls.hasScheme(address)
                      || suffix.equals(".css")
                      || (address.startsWith("/") && text.charAt(found.start() - 1) != '>');
              String copy = named ? copyFor(address, page, context) : null;
              return Matcher.quoteReplacement(copy == null ? found.group() : copy);
            });
  }

  private @Nullable String copyFor(String address, Resource page, Context context) {
    String marks = Photos.marks(address);
    String path = address.substring(0, address.length() - marks.length());
    SiteFile file = NO_PHOTOS.contains(Names.extension(path)) ? null : find(path, page, context);
    if (file == null || context.mayCopy(file.path()) || !context.mayPublish(file.path())) {
      return null;
    }
    Photo photo = photos.examine(file, context);
    if (photo == null || photo.animated()) {
      context.report(
          Diagnostic.warning(
                  "this file may tell where it was taken, so it is not published, and no copy of it can be made")
              .in(file.shown())
              .withHint("save it without its metadata, or a photo as JPEG"));
      return null;
    }
    List<Integer> widths = settings.widths();
    int width = widths.isEmpty() ? ImageSettings.MAX_SIDE : widths.get(widths.size() - 1);
    Size size = photo.size().within(new Size(width, ImageSettings.MAX_SIDE));
    return (Urls.hasScheme(path) ? Loose.orEmpty(context.config().get("url")) : "")
        + context.basePath()
        + copies.publish(photo, size, Copies.usualFormat(photo), context)
        + marks;
  }

  /** A manual's images may lie outside the source folder. */
  private @Nullable SiteFile find(String path, Resource page, Context context) {
    try {
      SiteFile file = photos.find(path, page, context);
      return file == null && path.startsWith("../")
          ? context.read(Names.join(Names.folder(page.path()), Urls.decode(path))).orElse(null)
          : file;
    } catch (DiagnosticException e) {
      return null; // It leads out of the project, so it is only a broken link.
    }
  }

  /** Returns what does the same for the style sheets and pages that are copied as they are. */
  AssetGenerator inStaticFiles() {
    return new AssetGenerator() {
      @Override
      public String name() {
        return "image-stand-ins";
      }

      /** The last asset that is made from a file takes its place. */
      @Override
      public int order() {
        return Phase.LAST;
      }

      @Override
      public List<Asset> assets(Context context) {
        List<String> names = new ArrayList<>();
        for (StaticFile file : context.site().files()) {
          if (!file.hasOutput() && !context.mayCopy(file.path())) {
            names.add(Names.file(file.path()));
            names.add(Escapes.urlPath(Names.file(file.path())));
          }
        }
        List<Asset> assets = new ArrayList<>();
        for (StaticFile file : names.isEmpty() ? List.<StaticFile>of() : context.site().files()) {
          boolean refers =
              Names.isHtml(file.path()) || file.path().matches(".*\\.(css|webmanifest)");
          byte[] bytes =
              file.hasOutput() && refers
                  ? context.read(file.path()).orElseThrow().bytes()
                  : new byte[0];
          String text = new String(bytes, UTF_8);
          if (text.indexOf('\uFFFD') < 0 && names.stream().anyMatch(text::contains)) {
            assets.add(
                Asset.of(file.url(), c -> inFile(text, file, c).getBytes(UTF_8)).from(file.path()));
          }
        }
        return assets;
      }
    };
  }

  private String inFile(String text, StaticFile file, Context context) {
    Resource page = Resource.of(file.path(), file.url());
    if (!Names.isHtml(file.path())) {
      return inText(text, ".css", page, context);
    }
    Html html = Html.of(text);
    visit(html, page, context);
    return html.edited().toString();
  }
}
