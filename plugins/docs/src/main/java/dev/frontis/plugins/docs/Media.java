package dev.frontis.plugins.docs;

import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kinds of file that a note can embed. */
enum Media {
  IMAGE,
  AUDIO,
  VIDEO,
  PDF,
  /** A canvas or a base, which only Obsidian can show, and which may quote private notes. */
  OBSIDIAN,
  OTHER;

  static final String IMAGES = "apng|avif|bmp|gif|ico|jfif|jpeg|jpg|png|svg|webp";

  static Media of(String path) {
    String extension = Names.extension(path).toLowerCase(Locale.ROOT);
    return switch (extension) {
      case "3gp", "aac", "flac", "m4a", "mp3", "oga", "ogg", "opus", "wav" -> AUDIO;
      case "m4v", "mkv", "mov", "mp4", "ogv", "webm" -> VIDEO;
      case "pdf" -> PDF;
      case "base", "canvas" -> OBSIDIAN;
      default -> ("|" + IMAGES + "|").contains("|" + extension + "|") ? IMAGE : OTHER;
    };
  }

  /**
   * The words of an embed, which may end in a size: {@code A hive|300x200}.
   *
   * @param width in pixels, or "", as is {@code height}
   */
  record Caption(String words, String width, String height) {
    private static final Pattern SIZE = Pattern.compile(" *(\\d{1,5})(?:x(\\d{1,5}))? *");

    static Caption of(String written) {
      int bar = written.lastIndexOf('|');
      Matcher size = SIZE.matcher(written.substring(bar + 1));
      return size.matches()
          ? new Caption(
              written.substring(0, Math.max(bar, 0)).replace("\\", "").strip(),
              size.group(1),
              Loose.orEmpty(size.group(2)))
          : new Caption(written, "", "");
    }
  }

  /** Returns the HTML that shows a file, or for a kind that a browser cannot show, a link to it. */
  String html(String address, Target target) {
    Caption caption = Caption.of(target.words());
    String url = Escapes.html(address);
    String name = Escapes.html(caption.words.isEmpty() ? Names.file(target.name()) : caption.words);
    String link = "<a href=\"" + url + "\">" + name + "</a>";
    String height = caption.height;
    if (this == PDF) {
      Matcher wanted = Pattern.compile("[#&]height=(\\d{1,5})").matcher(address);
      height = wanted.find() ? wanted.group(1) : height.isEmpty() ? "600" : height;
    }
    String attributes =
        " class=\"embed\" data-docs src=\""
            + url
            + "\""
            + (caption.width.isEmpty() ? "" : " width=\"" + caption.width + "\"")
            + (height.isEmpty() ? "" : " height=\"" + height + "\"");
    return switch (this) {
      case AUDIO -> "<audio" + attributes + " controls preload=\"metadata\">" + link + "</audio>";
      case VIDEO -> "<video" + attributes + " controls preload=\"metadata\">" + link + "</video>";
      case PDF -> "<iframe" + attributes + " title=\"" + name + "\" loading=\"lazy\"></iframe>";
      default -> link;
    };
  }
}
