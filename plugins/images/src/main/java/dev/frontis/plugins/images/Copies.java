package dev.frontis.plugins.images;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.site.Asset;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Hashes;
import dev.frontis.api.text.Names;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names and publishes the copies of photos. None is made until its bytes are asked for. */
final class Copies {
  /** Raise it when the same inputs come to give other pixels, so that browsers fetch them anew. */
  private static final int EDITION = 1;

  private static final String FOLDER = "/assets/resized/";
  private static final Pattern UNSAFE = Pattern.compile("\\W+");
  private static final Pattern ENDS = Pattern.compile("^[-_]+|-$");

  private final ImageSettings settings;
  private final Darkroom darkroom;
  private final Map<String, String> stems = new ConcurrentHashMap<>();
  private final Map<String, Size> sizes = new ConcurrentHashMap<>();

  Copies(ImageSettings settings, Darkroom darkroom) {
    this.settings = settings;
    this.darkroom = darkroom;
  }

  /** Returns the format of a copy for which none is asked. */
  static Format usualFormat(Photo photo) {
    return photo.format() == Format.GIF ? Format.PNG : photo.format();
  }

  /**
   * Returns the URL, without the base path, of a copy that fills {@code size}. Where the shapes
   * differ, it shows the middle of the photo.
   */
  String publish(Photo photo, Size size, Format format, Context context) {
    int quality = settings.quality();
    String inputs = photo.checksum() + " " + quality + " " + EDITION;
    String url =
        stems.computeIfAbsent(photo.file().path(), path -> stem(path, inputs))
            + "-"
            + size.width()
            + "x"
            + size.height()
            + "."
            + format.extension;
    List<?> key = List.of(inputs, size.width(), size.height(), format);
    context.publish(
        Asset.of(url, c -> c.cache(key, () -> darkroom.develop(photo, size, format, quality)))
            .from(photo.file().path()));
    sizes.put(url, size);
    return url;
  }

  /** A srcset cannot hold a space or a comma, and hosts differ on what is not ASCII. */
  private static String stem(String path, String inputs) {
    String name = ENDS.matcher(UNSAFE.matcher(Names.stem(path)).replaceAll("-")).replaceAll("");
    return FOLDER
        + (name.isEmpty() ? "image" : name.substring(0, Math.min(name.length(), 60)))
        + "-"
        + Hashes.hex(inputs.getBytes(UTF_8)).substring(0, 12);
  }

  /** Returns the size of the copy at an address, or null if it is not that of a copy. */
  @Nullable Size sizeOf(String address) {
    return sizes.get(address.substring(Math.max(0, address.lastIndexOf(FOLDER))));
  }
}
