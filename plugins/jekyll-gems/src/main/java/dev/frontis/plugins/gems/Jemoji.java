package dev.frontis.plugins.gems;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlNode;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.emoji.EmojiNames;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The gem jemoji: {@code :tada:} becomes GitHub's picture of that emoji. */
final class Jemoji implements HtmlHook {
  /** The closing colon is left unread, as it may open the next name if this one is unknown. */
  private static final Pattern NAME = Pattern.compile(":([a-z0-9_+-]{1,60})(?=:)");

  /** GitHub's own pictures, for which Unicode has no character. */
  private static final Set<String> CUSTOM =
      Set.of(
          "atom",
          "basecamp",
          "basecampy",
          "bowtie",
          "electron",
          "feelsgood",
          "finnadie",
          "goberserk",
          "godmode",
          "hurtrealbad",
          "neckbeard",
          "octocat",
          "rage1",
          "rage2",
          "rage3",
          "rage4",
          "shipit",
          "suspect",
          "trollface");

  @Override
  public String name() {
    return "emoji";
  }

  @Override
  public void visit(Html html, Resource resource, Context context) {
    if (!Documents.isHtml(resource, context)
        || !NAME.matcher(html.toString())
            .results()
            .anyMatch(found -> !isPartOfTime(found.group(1)))) {
      return;
    }
    for (HtmlNode text : html.texts()) {
      String written = text.toString();
      if (written.indexOf(':') >= 0 && !text.isWithin("pre", "code", "tt", "title")) {
        text.replace(withImages(written, context));
      }
    }
  }

  /** Most pages have a time such as 10:30:00, and need not be parsed for it. */
  private static boolean isPartOfTime(String name) {
    return name.length() == 2 && Character.isDigit(name.charAt(0));
  }

  private String withImages(String text, Context context) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Matcher found = NAME.matcher(text); found.find(); ) {
      String name = found.group(1);
      String file = found.start() < done || isPartOfTime(name) ? "" : file(name);
      if (!file.isEmpty()) {
        out.append(text, done, found.start())
            .append(
                "<img class=\"emoji\" title=\":%s:\" alt=\":%s:\" src=\"%s\" height=\"20\" width=\"20\">"
                    .formatted(name, name, Escapes.html(folder(context) + file)));
        done = found.end() + 1;
      }
    }
    return out.append(text, done, text.length()).toString();
  }

  /** A picture is named by its code points, less the joiners and the variation selectors. */
  private static String file(String name) {
    if (CUSTOM.contains(name)) {
      return name + ".png";
    }
    String emoji = EmojiNames.github(name);
    return emoji.isEmpty()
        ? ""
        : emoji
            .codePoints()
            .filter(c -> c != 0x200D && c != 0xFE0F)
            .mapToObj("%04x"::formatted)
            .collect(Collectors.joining("-", "unicode/", ".png"));
  }

  private static String folder(Context context) {
    String host = System.getenv().getOrDefault("ASSET_HOST_URL", "https://github.githubassets.com");
    String root =
        Loose.text(context.settings().get("src"), host.replaceFirst("/$", "") + "/images/icons");
    return root.replaceFirst("/$", "") + "/emoji/";
  }
}
