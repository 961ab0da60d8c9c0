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
      case "jpg", "jpeg", "jfif", "jpe", "pjpeg", "pjp" -> JPEG;
      case "png" -> PNG;
      case "gif" -> GIF;
      case "webp" -> WEBP;
      default -> null;
    };
  }

  /** Returns the format of a file by its first twelve bytes or more, read as ISO 8859-1. */
  static @Nullable Format startingWith(String start) {
    if (start.startsWith("\u00ff\u00d8")) {
      return JPEG;
    } else if (start.startsWith("\u0089PNG")) {
      return PNG;
    } else if (start.startsWith("GIF8")) {
      return GIF;
    }
    return start.startsWith("RIFF") && start.startsWith("WEBP", 8) ? WEBP : null;
  }
}
