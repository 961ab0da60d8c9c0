package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Slugs;
import dev.frontis.engine.internal.model.Draft;
import dev.frontis.engine.internal.model.Features;
import dev.frontis.engine.internal.model.FileName;
import dev.frontis.engine.internal.model.Taxonomy;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The front matter that a page has by its name, its place and its first heading.
 *
 * @param bundles whether the index of any folder in its collection goes by that folder's name
 */
record ImpliedKeys(Draft draft, FrontMatter data, boolean bundles) {
  /** Returns whether Markdown is a page without front matter, and so has its title in a heading. */
  static boolean isLenient(Draft draft) {
    return draft.settings().features().contains(Features.OPTIONAL_FRONT_MATTER);
  }

  /**
   * Returns the name that gives the slug and the date. An index beside its images takes its
   * folder's.
   */
  FileName name() {
    String path = draft.file().path();
    FileName own = FileName.of(path);
    if (!own.day().isEmpty() || !own.slug().startsWith("index")) {
      return own;
    }
    String parent = Names.folder(path);
    FileName folder = FileName.of(parent + ".md");
    if (!own.slug().equals("index")) {
      // A translation, such as index.de.md, loses the rest of its name when it gets its locale.
      return own.slug().startsWith("index.") ? new FileName(folder.day(), own.slug()) : own;
    }
    FileName outer = FileName.of(Names.folder(parent) + ".md");
    if (!outer.day().isEmpty()
        && draft.settings().config().texts("available_locales").contains(Names.file(parent))) {
      return outer;
    }
    return !folder.day().isEmpty()
            || (bundles && !Names.folder(path).equals(draft.place().folder()))
        ? folder
        : own;
  }

  /** Returns the keys, in a map that may be added to. */
  Map<String, Object> values(boolean commas) {
    Map<String, Object> implied = new LinkedHashMap<>();
    if (data.get("slug") == null) {
      implied.put("slug", slug());
    }
    if (data.get("title") == null) {
      addTitle(implied);
    }
    for (Taxonomy taxonomy : draft.settings().taxonomies()) {
      implied.put(taxonomy.key(), taxonomy.terms(data, commas));
    }
    if (draft.place().isDraft()) {
      implied.put("draft", true);
    }
    // Nobody who writes plain Markdown means {{ braces }} to vanish.
    if (!draft.page().hasFrontMatter() && !data.containsKey("render_with_liquid")) {
      implied.put("render_with_liquid", false);
    }
    return implied;
  }

  private void addTitle(Map<String, Object> implied) {
    String heading = isLenient(draft) ? Headings.opening(draft.page().content()) : "";
    String title = heading.isEmpty() ? "" : Headings.forUrl(heading);
    implied.put("title", title.isEmpty() ? titleOfName() : title);
  }

  /**
   * Gives a page that has its URL, and names no title, the words that its opening heading shows. If
   * only Liquid can tell them, the name of its file stands in.
   */
  Resource withShownTitle(Resource page) {
    boolean wanted = data.get("title") == null && isLenient(draft);
    String heading = wanted ? Headings.opening(page.content()) : "";
    if (heading.isEmpty()) {
      return page;
    }
    String words = Headings.shown(heading, page.content(), draft.markdown());
    boolean liquid =
        (heading.contains("{{") || heading.contains("{%"))
            && Loose.flag(page.data().get("render_with_liquid"), true);
    FrontMatter titled =
        page.data().with("title", words.isEmpty() || liquid ? titleOfName() : words);
    return page.withData(words.isEmpty() ? titled : titled.with("title_from_heading", true));
  }

  private String slug() {
    return isReadmeIndex() ? "index" : name().slug();
  }

  private String titleOfName() {
    boolean index = isLenient(draft) && slug().equals("index");
    String named = index ? Names.file(Names.folder(draft.file().path())) : slug();
    return index && named.isEmpty() ? "Home" : Slugs.titleize(named);
  }

  /** Returns whether this is a README that stands in for the index of its folder. */
  private boolean isReadmeIndex() {
    String path = draft.file().path();
    return isLenient(draft)
        && FileName.of(path).slug().equalsIgnoreCase("README")
        && !draft.indexed().contains(Names.folder(path));
  }
}
