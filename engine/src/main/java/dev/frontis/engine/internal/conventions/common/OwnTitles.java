package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Slugs;
import dev.frontis.engine.internal.model.FileName;
import java.util.Locale;

/**
 * Titles that keep the capitals of a file's name, or come from a heading in HTML. They are set
 * after the URL, which therefore stays what a {@code :title} in a permalink has always given.
 *
 * @param fromHeadings whether a heading that opens the text is the title
 */
public record OwnTitles(boolean fromHeadings) {
  private static final int LONGEST_OPENING = 4000;

  /** {@code named} says whether the front matter or a default gave the title. */
  Resource complete(Resource resource, boolean named) {
    FrontMatter data = resource.data();
    if (data.containsKey("title_from_heading")) {
      return resource;
    }
    if (!named) {
      data = data.with("title", withOwnLetters(String.valueOf(data.get("title")), resource.path()));
    }
    String text = resource.content();
    int open = fromHeadings ? text.indexOf("<h1") : -1;
    int close = open < 0 || open > LONGEST_OPENING ? -1 : text.indexOf("</h1>", open);
    if (close > 0 && isOrnament(text.substring(0, open))) {
      data = data.with("title_from_heading", true);
      String words = HtmlWords.of(text.substring(open, close));
      if (!named && !words.isEmpty() && !words.contains("{{") && !words.contains("{%")) {
        data = data.with("title", words);
      }
    }
    return resource.withData(data);
  }

  /** Gives back to "Http2" the capitals that it has in the name of its file or folder. */
  private static String withOwnLetters(String title, String path) {
    for (String name : new String[] {path, Names.folder(path) + ".md"}) {
      String slug = FileName.of(name).slug();
      if (Slugs.titleize(slug).equals(title)) {
        return of(slug);
      }
    }
    return title;
  }

  /** Returns "Using iOS" for "using-iOS". */
  public static String of(String slug) {
    String[] words = slug.split("-", -1);
    for (int i = 0; i < words.length; i++) {
      boolean plain = words[i].equals(words[i].toLowerCase(Locale.ROOT));
      words[i] = plain ? Slugs.titleize(words[i]) : words[i];
    }
    return String.join(" ", words).strip();
  }

  /** A logo or a row of badges may stand above the heading, but no words and no code. */
  private static boolean isOrnament(String before) {
    String rest =
        before.replaceAll(
            "(?s)<!--.*?-->|<(?!pre|code|!--)[^<>]*+>"
                + "|\\[?!\\[[^\\]]*+\\]\\([^)]*+\\)(?:\\]\\([^)]*+\\))?",
            "");
    return rest.isBlank() && !(before.isBlank() && before.endsWith("    "));
  }
}
