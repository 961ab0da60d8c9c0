package dev.frontis.liquid.extras.internal;

import dev.frontis.api.text.Escapes;
import dev.frontis.liquid.Arguments;
import dev.frontis.liquid.Context;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The filters that Bridgetown has and Jekyll lacks. */
enum BridgetownFilter implements SiteFilter {
  TITLEIZE(0),
  OBFUSCATE_LINK(1),
  READING_TIME(1),
  STRIP_EXTNAME(0);

  private final int mostArguments;

  BridgetownFilter(int mostArguments) {
    this.mostArguments = mostArguments;
  }

  @Override
  public @Nullable Object apply(
      @Nullable Object input, Arguments arguments, Context context, Shared shared) {
    arguments.expect(0, mostArguments);
    FilterSite site = shared.site();
    return switch (this) {
      case TITLEIZE -> titleize(Values.toText(input));
      case OBFUSCATE_LINK -> obfuscate(Values.toText(input), arguments.text(0, "mailto"));
      case READING_TIME -> minutes(Values.toText(input), arguments, site);
      case STRIP_EXTNAME -> withoutExtensions(Values.toText(input));
    };
  }

  private static String titleize(String slug) {
    String text = slug.replace('_', ' ').replace('-', ' ').stripTrailing().toLowerCase(Locale.ROOT);
    StringBuilder title = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      title.appendCodePoint(i == 0 || text.charAt(i - 1) == ' ' ? Character.toTitleCase(c) : c);
      i += Character.charCount(c);
    }
    return title.toString();
  }

  /** Hides a link from harvesters that do not run scripts, by rotating the printable ASCII. */
  private static String obfuscate(String address, String scheme) {
    String shown = Escapes.html(address);
    char[] link =
        ("<a href=\"" + Escapes.html(scheme) + ":" + shown + "\">" + shown + "</a>").toCharArray();
    for (int i = 0; i < link.length; i++) {
      link[i] = link[i] >= '!' && link[i] <= '~' ? (char) ('!' + (link[i] + 14) % 94) : link[i];
    }
    return "<script>document.currentScript.insertAdjacentHTML(\"beforebegin\","
        + Escapes.json(new String(link))
        + ".replace(/[!-~]/g,c=>String.fromCharCode(33+(c.charCodeAt(0)+14)%94)))</script>";
  }

  private static Number minutes(String text, Arguments arguments, FilterSite site) {
    Object configured = site.config().get("reading_time_wpm");
    long speed = configured == null ? 250 : Values.toNumber(configured).longValue();
    if (speed < 1) {
      throw new LiquidException("reading_time_wpm must be a number of at least 1");
    }
    long places = arguments.get(0) == null ? 0 : Values.toInteger(arguments.get(0));
    BigDecimal minutes =
        BigDecimal.valueOf(Words.count(text, ""))
            .divide(
                BigDecimal.valueOf(speed),
                (int) Math.max(-15, Math.min(places, 15)),
                RoundingMode.CEILING);
    return Values.toNumber(places > 0 ? Items.plain(minutes) : minutes.toBigInteger());
  }

  private static String withoutExtensions(String path) {
    int start = path.lastIndexOf('/') + 1;
    while (path.startsWith(".", start)) {
      start++;
    }
    int dot = path.indexOf('.', start);
    return dot < 0 ? path : path.substring(0, dot);
  }
}
