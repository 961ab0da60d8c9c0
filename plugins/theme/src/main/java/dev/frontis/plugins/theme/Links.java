package dev.frontis.plugins.theme;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlAddress;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Turns the links and images that settings name into what the theme's templates show.
 *
 * @param folder where a file is looked for first, before the source folder itself
 */
record Links(Context context, String folder) {
  /** What starts with the name of a host, as "www.example.org" and "github.com/tea" do. */
  private static final Pattern HOST =
      Pattern.compile("(www\\.[\\w.-]+|[\\w.-]+\\.(com|org|net|io|dev))(/.*)?");

  /** A part of a host's name, the name of its service, and its icon in Font Awesome's brands. */
  private static final List<String> SERVICES =
      List.of(
          "github GitHub github",
          "gitlab GitLab gitlab",
          "bitbucket Bitbucket bitbucket",
          "codeberg Codeberg git-alt",
          "mastodon Mastodon mastodon",
          "fosstodon Mastodon mastodon",
          "twitter X x-twitter",
          "x X x-twitter",
          "discord Discord discord",
          "slack Slack slack",
          "youtube YouTube youtube",
          "linkedin LinkedIn linkedin",
          "reddit Reddit reddit",
          "stackoverflow Stack_Overflow stack-overflow",
          "facebook Facebook facebook",
          "instagram Instagram instagram",
          "medium Medium medium",
          "npmjs npm npm");

  /** Returns the address of a source file, of a path from the site's root, or of another site. */
  String address(Setting setting) {
    String written = setting.text();
    if (Urls.isAbsolute(written) || written.startsWith("#")) {
      String scheme = written.toLowerCase(Locale.ROOT);
      if (scheme.startsWith("javascript:") || scheme.startsWith("vbscript:")) {
        setting.mustBe("the address of a page", "a script cannot be linked here");
      }
      return written;
    }
    int hash = written.contains("#") ? written.indexOf('#') : written.length();
    String path = locate(written.substring(0, hash));
    if (context.site().isMarkdown(path) || (isPublished(path) && !written.startsWith("/"))) {
      return file(setting, path) + written.substring(hash);
    }
    if (HOST.matcher(written).matches()) {
      setting.report(
          Diagnostic.warning("\"" + written + "\" would lead to a page of this site")
              .withHint("write https://" + written + ", or start a path with a slash"));
    }
    return written.isEmpty()
        ? ""
        : context.basePath() + (written.startsWith("/") ? "" : "/") + written;
  }

  /** Returns the address of an image: a source file, a path from the root, or another site's. */
  String image(Setting setting) {
    String written = setting.text();
    return written.isEmpty() || Urls.isAbsolute(written) || written.startsWith("/")
        ? address(setting)
        : file(setting, locate(written));
  }

  /** Returns Markdown as HTML in which each address holds on any page of the site. */
  String markdown(Setting setting) {
    String text = setting.text();
    if (text.isEmpty()) {
      return "";
    }
    Html html = Html.of(context.site().markdown(text));
    for (HtmlAddress link : html.addresses()) {
      String url = link.url();
      boolean whole = url.startsWith("/") && Names.isWithin(url, context.basePath());
      if (!Urls.isAbsolute(url) && (!whole || context.site().isMarkdown(link.path()))) {
        link.setUrl(address(new Setting(setting.key(), url, setting.problems())));
      }
    }
    return html.edited().toString();
  }

  boolean isFile(String written) {
    return isPublished(locate(written));
  }

  private boolean isPublished(String path) {
    return !Names.suffix(path).isEmpty() && context.site().url(path).isPresent();
  }

  /** Returns the path from the source folder of the file that an address names. */
  private String locate(String written) {
    String path = Urls.decode(written);
    String beside = Names.normalize(Names.join(folder, path));
    return !path.startsWith("/") && isPublished(beside) ? beside : Names.normalize(path);
  }

  private String file(Setting setting, String path) {
    String url = context.site().url(path).orElse("");
    if (url.isEmpty()) {
      setting.report(
          Diagnostic.warning("\"" + path + "\" is not a file that the site publishes")
              .withHint("give its path from the source folder"));
      return context.basePath() + "/" + Escapes.urlPath(path);
    }
    return url;
  }

  /** Returns an image for the {@code light} scheme, and one for the {@code dark} if it differs. */
  Map<String, Object> picture(Setting setting) {
    String light = image(setting.orItself("light"));
    String dark = image(setting.get("dark"));
    Map<String, Object> picture = new HashMap<>();
    put(picture, "light", light.isEmpty() ? dark : light);
    put(picture, "dark", light.isEmpty() || dark.equals(light) ? "" : dark);
    return picture;
  }

  /** Returns a link that is shown as an icon, which its host gives if the setting does not. */
  Map<String, Object> service(Setting setting, String icon) {
    setting.only("url", "title", "icon").orItself("url").required("url: https://example.org/");
    String url = address(setting.orItself("url"));
    String title = host(url);
    String ofHost = url.startsWith("mailto:") ? "fontawesome/solid/envelope" : icon;
    String labels = "." + title;
    for (String service : SERVICES) {
      String[] words = service.split(" ", -1);
      if (labels.contains("." + words[0] + ".")) {
        // Many projects have a host under github.io, and each has a name of its own.
        title = labels.endsWith(".io") ? title : words[1].replace('_', ' ');
        ofHost = "fontawesome/brands/" + words[2];
      }
    }
    return Map.of(
        "url",
        url,
        "title",
        setting.get("title").text(title),
        "icon",
        setting.get("icon").text(ofHost),
        "fallback",
        ofHost);
  }

  /** Returns links that have a title each. */
  List<Map<String, Object>> titled(Setting list) {
    List<Map<String, Object>> links = new ArrayList<>();
    for (Setting item : list.items()) {
      links.add(link(item));
    }
    return links;
  }

  Map<String, Object> link(Setting item) {
    if (!item.only("title", "url").isMap()) {
      item.mustBe("a map with a title and a url", "write {title: Licence, url: /licence/}");
      return Map.of("title", "", "url", "", "written", "");
    }
    item.get("url").required("url: /licence/");
    String title = item.get("title").required("title: Licence");
    return Map.of(
        "title", title, "url", address(item.get("url")), "written", item.get("url").text());
  }

  /** Liquid takes "" for true, so a text that is empty is left out. */
  static void put(Map<String, Object> map, String key, String text) {
    if (!text.isEmpty()) {
      map.put(key, text);
    }
  }

  private static String host(String url) {
    int start = url.contains("//") ? url.indexOf("//") + 2 : url.indexOf(':') + 1;
    int end = url.indexOf('/', start);
    return end <= start ? url.substring(start) : url.substring(start, end);
  }
}
