package dev.frontis.engine.internal.conventions.mkdocs;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.conventions.common.CommonResources;
import dev.frontis.engine.internal.model.Draft;
import dev.frontis.engine.internal.model.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The pages of MkDocs, whose front matter only describes them. */
final class MkDocsResources extends CommonResources {
  /** Other keys, such as {@code layout} and {@code draft}, must not gain a meaning here. */
  private static final List<String> KEPT =
      List.of("title", "description", "tags", "author", "image", "hide");

  /** Apart, so that other kinds of site compile no pattern. */
  private static final class Patterns {
    static final Pattern OPENS_WITH_HEADING =
        Pattern.compile("\\s*+(?:#(?!#)|.+\\n=+[ \\t]*+(?:\\n|$))");
  }

  @Override
  public FrontMatter written(Draft draft) {
    FrontMatter own = draft.page().data();
    if (!MkDocsUrls.isMarkdown(draft.file().path(), draft.settings())) {
      return super.written(draft);
    }
    Map<String, Object> kept = new LinkedHashMap<>();
    for (String key : KEPT) {
      if (own.get(key) != null && !(own.get(key) instanceof Map<?, ?>)) {
        kept.put(key, own.get(key));
      }
    }
    // Material has no use for a hero that is a map, so this asks for our landing page.
    if (own.get("hero") instanceof Map<?, ?> hero) {
      kept.putAll(
          Map.of("layout", "landing", "hero", hero, "cards", Loose.items(own.get("cards"))));
    }
    kept.put("render_with_liquid", false);
    // As in Material, any top heading in the text stands in for the title, even an included one.
    kept.put("title_unless_heading", true);
    if (Loose.texts(own.get("hide")).contains("toc")) {
      kept.put("toc", false);
    }
    if (Loose.flag(own.get("search.exclude"), false)) {
      kept.put("search", false);
    }
    return draft.defaults().deepMerge(kept);
  }

  @Override
  public Resource make(Draft draft) {
    Resource page = super.make(draft);
    if (!MkDocsUrls.isMarkdown(page.path(), draft.settings())) {
      return page;
    }
    FrontMatter data = page.data();
    boolean opens = Patterns.OPENS_WITH_HEADING.matcher(page.content()).lookingAt();
    boolean found = data.containsKey("title_from_heading");
    if (draft.page().data().get("title") == null) {
      data = found ? data : data.with("title", titleOf(page.path()));
      data = data.with("untitled", !found);
    }
    // The theme then shows the page's own heading, and adds none.
    return page.withData(opens ? data.with("title_from_heading", true) : data);
  }

  private static String titleOf(String path) {
    if (!MkDocsUrls.isIndex(path)) {
      String words = Names.stem(path).replace('-', ' ').replace('_', ' ');
      return words.equals(words.toLowerCase(Locale.ROOT))
          ? words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1)
          : words;
    }
    return Names.folder(path).isEmpty() ? "Home" : "Index";
  }

  @Override
  public String objection(Resource resource, Settings settings) {
    return "";
  }
}
