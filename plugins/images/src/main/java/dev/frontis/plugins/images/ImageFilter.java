package dev.frontis.plugins.images;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidFilter;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The filters {@code resize}, {@code crop} and {@code image_size}. */
record ImageFilter(String name, Photos photos, Copies copies) implements LiquidFilter {
  @Override
  public @Nullable Object apply(
      @Nullable Object input, List<@Nullable Object> arguments, Context context) {
    Object given =
        input instanceof Map<?, ?> file
            ? file.get(file.containsKey("url") ? "url" : "path")
            : input;
    if (!(given instanceof CharSequence)) {
      throw misuse("needs the URL of an image, and got " + Loose.describe(input));
    }
    String address = given.toString();
    Size copied =
        copies.sizeOf(address.substring(0, address.length() - Photos.marks(address).length()));
    if (copied != null && name.equals("image_size")) {
      return describe(copied);
    }
    SiteFile file = photos.find(address, null, context);
    if (file == null && !Urls.isAbsolute(address)) {
      throw new DiagnosticException(
          Diagnostic.error("the filter '" + name + "' finds no file at \"" + address + "\"")
              .withHint(
                  "give the URL of an image from the site's root, or its path in the source"));
    }
    Photo photo =
        file == null || !Photos.mayShow(file, context) ? null : photos.examine(file, context);
    if (name.equals("image_size")) {
      return photo == null ? null : describe(photo.size());
    }
    boolean named = !arguments.isEmpty() && arguments.get(arguments.size() - 1) instanceof Map;
    Size box = box(arguments.subList(0, arguments.size() - (named ? 1 : 0)));
    Format format = format(named ? Loose.map(arguments.get(arguments.size() - 1)) : Map.of());
    if (photo == null || photo.animated()) {
      return address;
    }
    Size size = name.equals("crop") ? box.within(photo.size()) : photo.size().within(box);
    return prefix(address, photo, context)
        + copies.publish(photo, size, format == null ? Copies.usualFormat(photo) : format, context)
        + Photos.marks(address);
  }

  /** The result has the site's URL and base path if the input had, so filters go in any order. */
  private static String prefix(String address, Photo photo, Context context) {
    String base = context.basePath();
    if (Urls.hasScheme(address)) {
      return Loose.text(context.config().get("url"), "") + base;
    }
    boolean ownFolder = Names.normalize(Urls.decode(address)).equals(photo.file().path());
    return address.startsWith(base + "/") && !ownFolder ? base : "";
  }

  private static Map<String, Object> describe(Size size) {
    return Map.of("width", (long) size.width(), "height", (long) size.height());
  }

  private Size box(List<@Nullable Object> sides) {
    boolean crop = name.equals("crop");
    if (sides.size() > 2 || sides.size() < (crop ? 2 : 1)) {
      throw misuse(crop ? "needs a width and a height" : "needs a width, and may have a height");
    }
    return new Size(
        side(sides.get(0)), sides.size() > 1 ? side(sides.get(1)) : ImageSettings.MAX_SIDE);
  }

  private int side(@Nullable Object value) {
    Integer pixels = Loose.whole(value);
    if (pixels == null || pixels < 1) {
      throw misuse("needs a number of pixels, and got " + Loose.describe(value));
    }
    return Math.min(pixels, ImageSettings.MAX_SIDE);
  }

  private @Nullable Format format(Map<String, Object> options) {
    Format format = Format.named(Loose.text(options.get("format"), ""));
    if (options.size() > (format == null || format == Format.GIF ? 0 : 1)) {
      throw misuse("has one option, \"format\", which is jpg, png or webp");
    }
    return format;
  }

  private DiagnosticException misuse(String problem) {
    String example = name.equals("image_size") ? "" : name.equals("crop") ? ": 400, 300" : ": 400";
    return new DiagnosticException(
        Diagnostic.error("the filter '" + name + "' " + problem)
            .withHint("write {{ '/photo.jpg' | " + name + example + " }}"));
  }
}
