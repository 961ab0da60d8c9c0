package dev.frontis.engine.internal.publish;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.support.Problems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Pages that send a reader on, for {@code redirect_from} and {@code redirect_to}. */
final class RedirectGenerator implements PageGenerator {
  private final boolean jekyll;

  RedirectGenerator(boolean jekyll) {
    this.jekyll = jekyll;
  }

  @Override
  public String name() {
    return "redirects";
  }

  @Override
  public int order() {
    return 300;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    Run run = new Run(context);
    for (Resource resource : resources) {
      if (resource.hasOutput() && !isLaterPage(resource)) {
        run.add(resource);
      }
    }
    Object json = Loose.map(context.config().get("redirect_from")).get("json");
    if (jekyll ? !Values.isFalse(json) : Loose.flag(json, false)) {
      run.pages.add(
          Pages.generated("/redirects.json", "{{ redirects }}")
              .withVariable("redirects", Json.of(run.targets)));
    }
    return run.pages;
  }

  /** Each page of a paginated list has the first one's front matter. */
  private static boolean isLaterPage(Resource resource) {
    Object number = Loose.map(resource.variables().get("paginator")).get("page");
    return number instanceof Number page && page.intValue() > 1;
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
      this.site = new SiteFacts(context, jekyll);
    }

    void add(Resource resource) {
      for (String from : addresses(resource, "redirect_from")) {
        String path = from.startsWith("/") ? from : "/" + from;
        if (SiteFacts.isAbsolute(from) || (path + "/").contains("/../")) {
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
        if (jekyll) {
          Map<String, Object> told =
              Map.of("sitemap", false, "redirect", Loose.map(redirect.data().get("redirect")));
          pages.add(resource.withOutput(false).withData(resource.data().deepMerge(told)));
          pages.add(
              redirect
                  .withData(resource.data().deepMerge(redirect.data()))
                  .withVariable("stands_in", true));
        } else {
          pages.add(resource.withOutput(false));
          pages.add(redirect);
        }
      }
    }

    private List<String> addresses(Resource resource, String key) {
      List<String> addresses = new ArrayList<>();
      for (Object address : Values.list(resource.data().get(key))) {
        if (address instanceof Map<?, ?> || address instanceof List<?>) {
          report(resource, key, " must be an address or a list of addresses");
        } else if (!Values.text(address).isEmpty()) {
          addresses.add(address.toString());
        }
      }
      return addresses;
    }

    private void report(Resource resource, String key, String fault) {
      String message = key + fault;
      Diagnostic problem = jekyll ? Diagnostic.warning(message) : Diagnostic.error(message);
      context.report(
          Problems.at(
              resource.path(),
              resource.data(),
              key,
              problem.withHint("write a path such as /old-name/")));
    }

    /** Every server finds old/index.html when asked for /old; only some find old.html. */
    private String urlOf(String path) {
      boolean bare = !path.endsWith("/") && path.lastIndexOf('.') < path.lastIndexOf('/');
      String url = encoded(path);
      return bare && !jekyll ? url + "/" : url;
    }

    private static String encoded(String path) {
      return SiteFacts.encode(path).replace("?", "%3F").replace("#", "%23");
    }

    private Resource page(Resource source, String from, String url, String to) {
      String target = jekyll ? site.absolute(to) : site.relative(to);
      // A server looks up the path that it was asked for.
      targets.put(jekyll ? from : site.relative(encoded(from)), target);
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
          .withVariable("canonical", Escapes.html(site.absolute(to)))
          .withVariable("keep_fragment", !jekyll && !target.contains("#"))
          .withVariable("target_json", Escapes.json(target));
    }

    private boolean hasOwnLayout() {
      Object folder = Values.first(context.config().get("layouts_dir"), "_layouts");
      Path layouts = context.source().resolve(Values.text(folder));
      return Files.exists(layouts.resolve("redirect.html"))
          || Files.exists(layouts.resolve("redirect.liquid"));
    }
  }
}
