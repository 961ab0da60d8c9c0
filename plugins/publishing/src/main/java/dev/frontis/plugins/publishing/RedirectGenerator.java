package dev.frontis.plugins.publishing;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Json;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Pages that send a reader on, for {@code redirect_from} and {@code redirect_to}. */
sealed class RedirectGenerator implements PageGenerator permits JekyllRedirectFrom {

  @Override
  public String name() {
    return "redirects";
  }

  @Override
  public int order() {
    return Phase.REDIRECTS;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    Run run = new Run(context);
    for (Resource resource : resources) {
      if (resource.hasOutput() && !Pages.isLaterPage(resource)) {
        run.add(resource);
      }
    }
    Object json = Loose.map(context.config().get("redirect_from")).get("json");
    if (writesJson(json)) {
      run.pages.add(
          Pages.generated("/redirects.json", "{{ redirects }}")
              .withVariable("redirects", Json.of(run.targets)));
    }
    return run.pages;
  }

  boolean writesJson(@Nullable Object setting) {
    return Loose.flag(setting, false);
  }

  Diagnostic problem(String message) {
    return Diagnostic.error(message);
  }

  /** Returns what takes the place of a page that has moved. */
  List<Resource> moved(Resource page, Resource redirect) {
    return List.of(page.withOutput(false), redirect);
  }

  /** Every server finds old/index.html when asked for /old; only some find old.html. */
  String urlOf(String path) {
    boolean bare = !path.endsWith("/") && path.lastIndexOf('.') < path.lastIndexOf('/');
    return bare ? encoded(path) + "/" : encoded(path);
  }

  String target(String to, SiteFacts site) {
    return site.relative(to);
  }

  /**
   * Returns a redirect's key in redirects.json. A server looks up the path that it was asked for.
   */
  String key(String from, SiteFacts site) {
    return site.relative(encoded(from));
  }

  boolean keepsFragment(String target) {
    return !target.contains("#");
  }

  static String encoded(String path) {
    return SiteFacts.encode(path).replace("?", "%3F").replace("#", "%23");
  }

  /** A browser would run these. It reads a scheme past spaces and control characters. */
  private static boolean isScript(String address) {
    int colon = address.indexOf(':');
    String scheme = colon < 0 ? "" : address.substring(0, colon).replaceAll("[\\x00-\\x20]", "");
    return List.of("javascript", "vbscript", "data").contains(scheme.toLowerCase(Locale.ROOT));
  }

  private final class Run {
    final List<Resource> pages = new ArrayList<>();
    final Map<String, Object> targets = new LinkedHashMap<>();
    private final Context context;
    private final SiteFacts site;
    private @Nullable String template;

    Run(Context context) {
      this.context = context;
      this.site = new SiteFacts(context);
    }

    void add(Resource resource) {
      for (String from : addresses(resource, "redirect_from")) {
        String path = from.startsWith("/") ? from : "/" + from;
        if (Urls.isAbsolute(from) || (path + "/").contains("/../")) {
          report(resource, "redirect_from", ": \"" + from + "\" is not a path inside this site");
        } else {
          pages.add(page(resource, path, urlOf(path), resource.url()));
        }
      }
      List<String> to = addresses(resource, "redirect_to");
      if (!to.isEmpty() && isScript(to.get(0))) {
        report(resource, "redirect_to", ": \"" + to.get(0) + "\" is a script, not an address");
      } else if (!to.isEmpty()) {
        Resource redirect = page(resource, resource.url(), resource.url(), to.get(0));
        pages.addAll(moved(resource, redirect));
      }
    }

    private List<String> addresses(Resource resource, String key) {
      List<String> addresses = new ArrayList<>();
      for (Object address : Loose.items(resource.data().get(key))) {
        if (address instanceof Map<?, ?> || address instanceof List<?>) {
          report(resource, key, " must be an address or a list of addresses");
        } else if (!Loose.orEmpty(address).isEmpty()) {
          addresses.add(address.toString());
        }
      }
      return addresses;
    }

    private void report(Resource resource, String key, String fault) {
      Diagnostic problem = problem(key + fault).withHint("write a path such as /old-name/");
      context.report(problem.in(resource.path()).at(resource.data(), key));
    }

    private Resource page(Resource source, String from, String url, String to) {
      String target = target(to, site);
      targets.put(key(from, site), target);
      Map<String, Object> data = Pages.generatedData(false);
      data.put("redirect", Map.of("from", from, "to", target));
      // The name says, in a message about two pages at one URL, where this one came from.
      Resource page = Resource.of(source.path() + "#redirect.html", url);
      if (hasOwnLayout()) {
        data.put("layout", "redirect");
        return page.withData(FrontMatter.of(data));
      }
      if (template == null) {
        template = Pages.template("redirect");
      }
      return page.withData(FrontMatter.of(data))
          .withContent(template)
          .withVariable("target", Escapes.html(target))
          .withVariable(
              "canonical", Escapes.html(Urls.hasScheme(target) ? target : site.absolute(to)))
          .withVariable("by_link", isRelative())
          .withVariable("keep_fragment", keepsFragment(target))
          .withVariable("target_json", Escapes.json(target));
    }

    /** A link's address is made relative later and a script's is not, so the script follows it. */
    private boolean isRelative() {
      Object setting = context.config().get("relative_urls");
      return Loose.flag(setting, setting instanceof Map<?, ?>);
    }

    private boolean hasOwnLayout() {
      Object folder = Loose.first(context.config().get("layouts_dir"), "_layouts");
      String layout = Names.join(Loose.orEmpty(folder), "redirect");
      // The layout may be the theme's.
      return context.read(layout + ".html").isPresent()
          || context.read(layout + ".liquid").isPresent();
    }
  }
}
