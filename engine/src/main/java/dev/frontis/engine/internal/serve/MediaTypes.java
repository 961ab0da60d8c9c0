package dev.frontis.engine.internal.serve;

import dev.frontis.api.text.Names;

/** Content types by extension. The JDK's table differs by version and lacks much of the web's. */
final class MediaTypes {
  static final String HTML = "text/html; charset=utf-8";
  static final String TEXT = "text/plain; charset=utf-8";

  private MediaTypes() {}

  static String of(String path) {
    String extension = Names.extension(path);
    return switch (extension) {
      case "html", "htm" -> HTML;
      case "txt", "yml", "yaml", "toml" -> TEXT;
      case "css", "csv", "vtt" -> "text/" + extension + "; charset=utf-8";
      case "js", "mjs", "cjs" -> "text/javascript; charset=utf-8";
      case "md", "markdown" -> "text/markdown; charset=utf-8";
      case "ics" -> "text/calendar; charset=utf-8";
      case "json", "map" -> "application/json";
      case "webmanifest" -> "application/manifest+json";
      case "jsonld" -> "application/ld+json";
      case "xml", "xsl" -> "application/xml";
      case "atom", "rss", "xhtml", "xslt" -> "application/" + extension + "+xml";
      case "pdf", "wasm", "zip" -> "application/" + extension;
      case "epub" -> "application/epub+zip";
      case "gz" -> "application/gzip";
      case "png", "apng", "gif", "webp", "avif", "bmp", "jxl", "tiff" -> "image/" + extension;
      case "jpg", "jpeg" -> "image/jpeg";
      case "svg" -> "image/svg+xml";
      case "ico" -> "image/x-icon";
      case "woff", "woff2", "ttf", "otf" -> "font/" + extension;
      case "eot" -> "application/vnd.ms-fontobject";
      case "mp3" -> "audio/mpeg";
      case "m4a" -> "audio/mp4";
      case "ogg", "oga", "opus" -> "audio/ogg";
      case "wav", "flac", "aac" -> "audio/" + extension;
      case "mp4", "m4v" -> "video/mp4";
      case "webm" -> "video/webm";
      case "ogv" -> "video/ogg";
      case "mov" -> "video/quicktime";
      default -> "application/octet-stream";
    };
  }
}
