package dev.frontis.plugins.asciidoc;

import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Urls;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rewrites the relative addresses in the HTML that Asciidoctor writes. */
final class Addresses {
  private static final Pattern TAG =
      Pattern.compile("<(a|img|video|audio|source|object)\\s[^<>]*+>");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(\\s(?:href|src|poster|data)=\")([^\"?#:]++)(?=[\"?#])");

  /** Gives the address to take the place of one, or null to leave it. Both are decoded. */
  interface Rewriter {
    @Nullable String rewrite(String path, boolean link);
  }

  private Addresses() {}

  static String rewrite(String html, Rewriter rewriter) {
    return TAG.matcher(html).replaceAll(tag -> Matcher.quoteReplacement(inTag(tag, rewriter)));
  }

  static String decode(String written) {
    return Urls.decode(written.replace("&amp;", "&"));
  }

  private static String inTag(MatchResult tag, Rewriter rewriter) {
    boolean link = tag.group(1).equals("a");
    return ATTRIBUTE
        .matcher(tag.group())
        .replaceAll(
            attribute -> {
              String written = attribute.group(2);
              String other =
                  written.startsWith("/") ? null : rewriter.rewrite(decode(written), link);
              return other == null
                  ? "$0"
                  : "$1" + Matcher.quoteReplacement(Escapes.html(Escapes.urlPath(other)));
            });
  }
}
