package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.markdown.Element;
import dev.frontis.api.markdown.MarkdownHook;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.docs.pymdown.Forge.Kind;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shortens the words of a link that are its address, as magiclink's options ask. */
final class ShortLinks implements MarkdownHook {
  private static final Pattern PLACE = Pattern.compile("/([\\w.-]{1,39}+)(?:/([^/#?]++))?+(.*+)");
  private static final Pattern NUMBER = Pattern.compile("(\\d++)/?");
  private static final Pattern TITLED_NUMBER = Pattern.compile("(\\d++)(?:/[^/]++(?:/diff)?)?/?");
  private static final String HASH = "([\\da-fA-F]{7,40}+)";
  private static final Pattern COMMIT = Pattern.compile(HASH + "/?");
  private static final Pattern COMPARE =
      Pattern.compile(HASH + "(?:\\.{2,3}|%0[dD])" + HASH + "(?:#diff)?/?");

  private final Options options;
  private final Map<String, Forge> forges;

  ShortLinks(Options options) {
    this.options = options;
    forges = Forge.all(options);
  }

  @Override
  public String name() {
    return "magiclink";
  }

  @Override
  public void link(Element link, Context context) {
    String address = link.text();
    String href = Objects.requireNonNullElse(link.attribute("href"), "");
    if (!address.contains("://")
        || !Urls.decode(href).equals(Urls.decode(address))
        || link.content().contains("<")) {
      return;
    }
    ForgeLink known = recognize(address);
    if (known != null) {
      String classes = Objects.requireNonNullElse(link.attribute("class"), "");
      link.setAttribute("class", (classes + " " + known.classes()).strip());
      link.setAttribute("title", known.title(options));
      link.setContent(Escapes.html(known.text(options)));
    } else if (options.flag("hide_protocol", false)) {
      link.setContent(Escapes.html(address.substring(address.indexOf("://") + 3)));
    }
  }

  private @Nullable ForgeLink recognize(String address) {
    for (Forge forge : forges.values()) {
      boolean wanted =
          options.flag(forge.isSocial() ? "social_url_shortener" : "repo_url_shortener", false);
      boolean www = options.map("custom").map(forge.name()).flag("www", true);
      String plain = www ? address.replace("://www.", "://") : address;
      int end = forge.url().length();
      if (!wanted || !plain.regionMatches(true, 0, forge.url(), 0, end)) {
        continue;
      }
      Matcher place = PLACE.matcher(plain).region(end, plain.length());
      if (place.matches() && !isExcluded(forge, place.group(1))) {
        return within(
            forge, place.group(1), Objects.requireNonNullElse(place.group(2), ""), place.group(3));
      }
    }
    return null;
  }

  private boolean isExcluded(Forge forge, String user) {
    return options.map("shortener_user_exclude").texts(forge.name(), forge.ownPages()).stream()
        .anyMatch(user::equalsIgnoreCase);
  }

  private static @Nullable ForgeLink within(Forge forge, String user, String repo, String rest) {
    if (forge.isSocial() && !repo.isEmpty()) {
      return null;
    }
    if (rest.isEmpty() || rest.equals("/")) {
      return new ForgeLink(forge, repo.isEmpty() ? Kind.MENTION : Kind.REPOSITORY, user, repo, "");
    }
    // GitLab's older addresses lack the hyphen.
    String path = forge.type().equals("gitlab") && !rest.startsWith("/-/") ? "/-" + rest : rest;
    for (Kind kind : Kind.values()) {
      String start = forge.path(kind);
      if (start.isEmpty() || !path.startsWith(start)) {
        continue;
      }
      Pattern number = forge.type().equals("bitbucket") ? TITLED_NUMBER : NUMBER;
      Pattern form = kind == Kind.COMMIT ? COMMIT : kind == Kind.COMPARE ? COMPARE : number;
      Matcher value = form.matcher(path.substring(start.length()));
      if (value.matches()) {
        return new ForgeLink(
            forge,
            kind,
            user,
            repo,
            value.group(1) + (kind == Kind.COMPARE ? "..." + value.group(2) : ""));
      }
    }
    return null;
  }
}
