package dev.frontis.plugins.docs;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.ReadHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A title that was taken from a page's first heading is plain text in menus and in the browser's
 * tab. This gives it its emoji, and takes out the icons and attributes that text cannot hold.
 */
final class HeadingTitles implements ReadHook {
  private final Emoji emoji;

  HeadingTitles(Emoji emoji) {
    this.emoji = emoji;
  }

  @Override
  public String name() {
    return emoji.name();
  }

  @Override
  public Resource afterRead(Resource resource, Context context) {
    if (!(resource.data().get("title") instanceof String title)
        || !Loose.flag(resource.data().get("title_from_heading"), false)
        || (title.indexOf(':') == title.lastIndexOf(':') && !title.endsWith("}"))) {
      return resource;
    }
    String words =
        title.replaceAll(
            ":(?:material|octicons|simple|fontawesome)-[a-z0-9-]+:(?:\\{[^{}]*})?|\\s\\{ +(?:[#.]|data-|id=)[^{}]*}$",
            "");
    String plain =
        Pattern.compile(emoji.pattern())
            .matcher(words)
            .replaceAll(
                name -> {
                  boolean inCode = resource.content().contains("`" + name.group());
                  String found = inCode ? "" : emoji.of(name.group(1), context);
                  return Matcher.quoteReplacement(found.isEmpty() ? name.group() : found);
                })
            .strip();
    return plain.isEmpty() ? resource : resource.withData(resource.data().with("title", plain));
  }
}
