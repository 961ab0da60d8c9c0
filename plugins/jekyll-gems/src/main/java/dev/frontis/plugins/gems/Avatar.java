package dev.frontis.plugins.gems;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * The gem jekyll-avatar: {@code {% avatar name size=80 lazy=true %}} shows a GitHub user's picture.
 */
final class Avatar implements LiquidTag {
  private static final Pattern OUTPUT = Pattern.compile("\\{\\{(.*?)}}");
  private static final Pattern USER = Pattern.compile("\\buser=([\\w.]*\\w)");
  private static final Pattern SIZE = Pattern.compile("(?i)\\bsize=(\\d{1,6})\\b");

  @Override
  public String name() {
    return "avatar";
  }

  @Override
  public String render(Call call, Context context) {
    String text =
        OUTPUT
            .matcher(call.markup())
            .replaceAll(
                found -> Matcher.quoteReplacement(Loose.orEmpty(call.evaluate(found.group(1)))));
    Matcher variable = USER.matcher(call.markup());
    String user =
        variable.find()
            ? Loose.text(call.evaluate(variable.group(1)), variable.group(1))
            : text.strip().split("\\s", -1)[0].replaceFirst("^@", "");
    Matcher written = SIZE.matcher(text);
    int size = written.find() ? Integer.parseInt(written.group(1)) : 40;
    String name = Escapes.html(user);
    String folder = folder(user + query(size));
    String url = folder + name + query(size);
    String scaled =
        IntStream.rangeClosed(1, 4)
            .mapToObj(scale -> folder + name + query(size * scale) + " " + scale + "x")
            .collect(Collectors.joining(", "));
    String sources =
        text.contains("lazy=true")
            ? "src=\"\" data-src=\"" + url + "\" data-srcset=\""
            : "src=\"" + url + "\" srcset=\"";
    return "<img class=\"%s\" alt=\"%s\" width=\"%s\" height=\"%s\" data-proofer-ignore=\"true\" %s%s\" />"
        .formatted(size < 48 ? "avatar avatar-small" : "avatar", name, size, size, sources, scaled);
  }

  private static String query(int size) {
    return "?v=3&s=" + size;
  }

  /** The pictures are spread over four hosts, each always to the same one. */
  private static String folder(String path) {
    String own = System.getenv().getOrDefault("PAGES_AVATARS_URL", "");
    if (!own.isEmpty()) {
      return Escapes.html(own.endsWith("/") ? own : own + "/");
    }
    CRC32 sum = new CRC32();
    sum.update(path.getBytes(UTF_8));
    return "https://avatars" + sum.getValue() % 4 + ".githubusercontent.com/";
  }
}
