package dev.frontis.plugins.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.site.Asset;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.publishing.markdown.PageMarkdown;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes {@code llms.txt} and {@code llms-full.txt} for each locale, and each page as Markdown. */
final class LlmsFiles implements AssetGenerator {
  static SiteExtension create() {
    return new LlmsFiles();
  }

  @Override
  public String name() {
    return "llms";
  }

  @Override
  public List<Asset> assets(Context context) {
    // A file of the site's own keeps its address.
    Set<String> taken = new HashSet<>();
    context.site().files().forEach(file -> taken.add(Urls.decode(file.url())));
    context.site().resources().stream()
        .filter(Resource::hasOutput)
        .forEach(page -> taken.add(Urls.decode(page.url())));
    MarkdownCopies copies = new MarkdownCopies(taken, context);
    List<Asset> assets = new ArrayList<>();
    for (Resource page : copies.pages()) {
      assets.add(text(MarkdownCopies.url(page), call -> copies.text(page, call)));
    }
    Pages.byLocale(context.site().resources(), context)
        .forEach(
            (locale, resources) -> {
              SiteFacts site = new SiteFacts(context, locale);
              Map<String, List<Resource>> sections = sections(resources, site, copies, context);
              if (!sections.isEmpty() || site.prefix().isEmpty()) {
                assets.add(
                    text(site.prefix() + "/llms.txt", call -> index(sections, site, copies)));
                assets.add(
                    text(
                        site.prefix() + "/llms-full.txt",
                        call -> full(sections, site, copies, call)));
              }
            });
    assets.removeIf(asset -> !taken.add(Urls.decode(asset.url())));
    return assets;
  }

  private static Asset text(String url, Function<Context, String> text) {
    return Asset.of(url, context -> text.apply(context).getBytes(UTF_8));
  }

  /** Groups the pages by the top level of the navigation, and puts them in its order. */
  private static Map<String, List<Resource>> sections(
      List<Resource> resources, SiteFacts site, MarkdownCopies copies, Context context) {
    Map<String, Resource> left = new LinkedHashMap<>();
    resources.stream().filter(copies::covers).forEach(page -> left.put(page.url(), page));
    FolderTree folders = new FolderTree(resources, site, "");
    Object written =
        context.config().get("navigation") == null ? null : context.data().get("navigation");
    NavigationEntry root =
        written == null
            ? folders.root()
            : new WrittenTree(resources, folders, site, context).read(written);
    Map<String, List<Resource>> sections = new LinkedHashMap<>();
    take(root.page, "Pages", left, sections);
    for (NavigationEntry entry : root.children) {
      takeAll(entry, entry.children.isEmpty() ? "Pages" : entry.title, left, sections);
    }
    for (Resource page : List.copyOf(left.values())) {
      take(page, page.collection().equals("posts") ? "Posts" : "Other pages", left, sections);
    }
    return sections;
  }

  private static void takeAll(
      NavigationEntry entry,
      String section,
      Map<String, Resource> left,
      Map<String, List<Resource>> sections) {
    take(entry.page, section, left, sections);
    entry.children.forEach(child -> takeAll(child, section, left, sections));
  }

  private static void take(
      @Nullable Resource page,
      String section,
      Map<String, Resource> left,
      Map<String, List<Resource>> sections) {
    if (page != null && left.remove(page.url()) != null) {
      sections.computeIfAbsent(section, name -> new ArrayList<>()).add(page);
    }
  }

  private static StringBuilder opening(Map<String, List<Resource>> sections, SiteFacts site) {
    String title = site.title();
    if (title.isEmpty()) {
      title =
          sections.values().stream()
              .findFirst()
              .map(pages -> Pages.title(pages.get(0)))
              .orElse("Home");
    }
    String summary = PageMarkdown.text(Loose.orEmpty(site.get("description")));
    return new StringBuilder("# " + PageMarkdown.text(title) + "\n")
        .append(summary.isEmpty() ? "" : "\n> " + summary + "\n");
  }

  private static String index(
      Map<String, List<Resource>> sections, SiteFacts site, MarkdownCopies copies) {
    StringBuilder out = opening(sections, site);
    sections.forEach(
        (name, pages) -> {
          out.append("\n## ").append(PageMarkdown.text(name)).append("\n\n");
          for (Resource page : pages) {
            String note = PageMarkdown.text(Loose.orEmpty(page.data().get("description")));
            out.append("- [" + PageMarkdown.text(Pages.title(page)) + "](")
                .append(PageMarkdown.destination(site.absolute(copies.address(page))))
                .append(note.isEmpty() ? ")\n" : "): " + note + "\n");
          }
        });
    return out.toString();
  }

  private static String full(
      Map<String, List<Resource>> sections,
      SiteFacts site,
      MarkdownCopies copies,
      Context context) {
    StringBuilder out = opening(sections, site);
    for (List<Resource> pages : sections.values()) {
      for (Resource page : pages) {
        out.append("\n---\n\nSource: " + site.absolute(page.url()) + "\n\n");
        out.append(copies.text(page, context));
      }
    }
    return out.toString();
  }
}
