package dev.frontis.plugins.images;

import dev.frontis.api.markdown.Element;
import dev.frontis.api.markdown.MarkdownHook;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;

/** Gives each Markdown image copies in several widths, from which the browser chooses. */
record Responsive(ImageSettings settings, Photos photos, Copies copies) implements MarkdownHook {
  @Override
  public String name() {
    return "images";
  }

  @Override
  public void image(Element image, Context context) {
    String address = image.attribute("src");
    if (address == null || image.attribute("srcset") != null) {
      return;
    }
    SiteFile file = photos.find(address, image.page(), context);
    Photo photo =
        file == null || !Photos.mayShow(file, context) ? null : photos.examine(file, context);
    if (photo == null) {
      return;
    }
    if (photo.animated()) {
      reserve(photo.size(), image);
      return;
    }
    List<Size> sizes = sizes(photo);
    Size largest = sizes.get(sizes.size() - 1);
    Format format = Copies.usualFormat(photo);
    try {
      image.setAttribute("src", url(photo, largest, format, context) + Photos.marks(address));
    } catch (IllegalStateException e) {
      return; // A plugin is converting Markdown before any page renders, when nothing can be added.
    }
    int shown = reserve(largest, image);
    image.setAttribute("srcset", srcset(photo, sizes, format, context));
    String fitting = "(max-width: " + shown + "px) 100vw, " + shown + "px";
    String slot = offer(image, "sizes", settings.sizes().isEmpty() ? fitting : settings.sizes());
    if (settings.webp() && format != Format.WEBP) {
      image.wrap(
          "<picture><source type=\"image/webp\" srcset=\""
              + Escapes.html(srcset(photo, sizes, Format.WEBP, context))
              + "\" sizes=\""
              + Escapes.html(slot)
              + "\" />",
          "</picture>");
    }
  }

  /** A width beyond the photo's own gives the photo's own. */
  private List<Size> sizes(Photo photo) {
    List<Size> sizes = new ArrayList<>();
    for (int width : settings.widths()) {
      Size size = photo.size().within(new Size(width, ImageSettings.MAX_SIDE));
      if (sizes.isEmpty() || size.width() > sizes.get(sizes.size() - 1).width()) {
        sizes.add(size);
      }
    }
    return sizes;
  }

  private String srcset(Photo photo, List<Size> sizes, Format format, Context context) {
    List<String> choices = new ArrayList<>();
    for (Size size : sizes) {
      choices.add(url(photo, size, format, context) + " " + size.width() + "w");
    }
    return String.join(", ", choices);
  }

  private String url(Photo photo, Size size, Format format, Context context) {
    return context.basePath() + copies.publish(photo, size, format, context);
  }

  /**
   * States the size, so that the page does not jump when the image arrives, and returns the width
   * at which it is shown. What the author has set stays.
   */
  private int reserve(Size natural, Element image) {
    if (settings.lazy()) {
      offer(image, "loading", "lazy");
    }
    Integer width = Loose.whole(image.attribute("width"));
    Integer height = Loose.whole(image.attribute("height"));
    if (image.attribute("height") != null) {
      return width != null
          ? width
          : height != null ? natural.turned().atWidth(height).height() : natural.width();
    }
    if (width == null && image.attribute("width") != null) {
      return natural.width(); // Such as "50%".
    }
    Size shown = width == null ? natural : natural.atWidth(width);
    image.setAttribute("width", String.valueOf(shown.width()));
    image.setAttribute("height", String.valueOf(shown.height()));
    // Many themes limit only the width of images, and the stated height would then stretch them.
    String style = image.attribute("style");
    image.setAttribute("style", style == null ? "height:auto" : "height:auto;" + style);
    return shown.width();
  }

  private static String offer(Element image, String name, String value) {
    String own = image.attribute(name);
    if (own == null) {
      image.setAttribute(name, value);
    }
    return own == null ? value : own;
  }
}
