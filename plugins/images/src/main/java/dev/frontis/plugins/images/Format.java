package dev.frontis.plugins.images;

import org.jspecify.annotations.Nullable;

/** The kinds of file that can be read. All but GIF can also be written. */
enum Format {
  JPEG("jpg"),
  PNG("png"),
  GIF("gif"),
  WEBP("webp");

  final String extension;

  Format(String extension) {
    this.extension = extension;
  }

  static @Nullable Format named(String name) {
    return switch (name) {
      case "jpg", "jpeg" -> JPEG;
      case "png" -> PNG;
      case "gif" -> GIF;
      case "webp" -> WEBP;
      default -> null;
    };
  }
}
