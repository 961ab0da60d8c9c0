package dev.frontis.plugins.publishing;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Placeholders;
import dev.frontis.api.text.Spelling;
import dev.frontis.api.text.Terms;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes a page for each row of a data file, from a page with a {@code generate} key. */
final class DataPages extends Multiplier {
  private static final List<String> NAMES = List.of("slug", "key", "name", "title", "id");

  DataPages() {
    super("data-pages", Phase.DATA_PAGES);
  }

  @Override
  boolean isAskedBy(Resource resource) {
    return resource.data().get("generate") instanceof Map<?, ?>;
  }

  @Override
  List<Resource> multiply(Resource template, List<Resource> resources, Context context) {
    List<Resource> pages = new ArrayList<>(List.of(template.withOutput(false)));
    Map<String, Integer> taken = new HashMap<>();
    boolean all =
        Loose.flag(context.config().get("show_drafts"), false)
            || Loose.flag(context.config().get("unpublished"), false);
    int number = 0;
    for (FrontMatter row : rows(template, context.data())) {
      number++;
      if (!all && !Loose.flag(first(row, List.of("published")), true)) {
        continue;
      }
      String url = url(template, row, number);
      Integer earlier = taken.put(url, number);
      if (earlier != null) {
        throw wrong(
            template,
            "generate",
            "rows " + earlier + " and " + number + " would both be at " + url,
            "use a key in the permalink that differs from row to row");
      }
      // The row's positions are in another file, and would be taken for lines of the template.
      FrontMatter values = FrontMatter.of(new LinkedHashMap<>(row));
      pages.add(
          copy(template, url, number)
              .withData(
                  values
                      .deepMerge(template.data())
                      .with("title", title(template, row))
                      .with("slug", Terms.slug(first(row, NAMES), "default")))
              .withDate(
                  template.date() != null
                      ? template.date()
                      : Dates.of(row.get("date"), context.site().zone()))
              .withVariable(Loose.text(template.data().get("generate.as"), "row"), row));
    }
    return pages;
  }

  /** The entries of a map are rows too, each with its name as {@code key}. */
  private static List<FrontMatter> rows(Resource template, FrontMatter data) {
    String name = Loose.text(template.data().get("generate.data"), "");
    Object table = data.get(name);
    List<FrontMatter> rows = new ArrayList<>();
    if (table instanceof List<?> list) {
      for (Object row : list) {
        rows.add(row instanceof FrontMatter map ? map : FrontMatter.empty().with("name", row));
      }
    } else if (table instanceof FrontMatter map) {
      for (Map.Entry<String, Object> entry : map.entrySet()) {
        rows.add(
            FrontMatter.of(Map.of("key", entry.getKey())).deepMerge(Loose.map(entry.getValue())));
      }
    } else {
      throw wrong(
          template,
          "generate",
          "site.data has no list or map called \"" + name + "\"",
          Spelling.hint(
              name, data.keySet(), "write \"generate: {data: NAME}\" for _data/NAME.csv"));
    }
    return rows;
  }

  private static String url(Resource template, FrontMatter row, int number) {
    String permalink = Loose.text(template.data().get("permalink"), folderOf(template) + "/:slug/");
    return Urls.tidy(
        Urls.encodeKeepingEscapes(
            Placeholders.expand(
                permalink,
                row.keySet(),
                name -> {
                  String value = first(row, name.equals("slug") ? NAMES : List.of(name));
                  if (value.isBlank()) {
                    throw wrong(
                        template,
                        "permalink",
                        "row " + number + " has no \"" + name + "\" for its URL",
                        "fill it in, or use another of its keys: "
                            + String.join(", ", row.keySet()));
                  }
                  return Escapes.urlPath(Terms.slug(value, "default"));
                })));
  }

  private static String title(Resource template, FrontMatter row) {
    String written = Loose.text(template.data().get("title"), "");
    String filled =
        Placeholders.expand(
            written,
            row.keySet(),
            name -> row.containsKey(name) ? Loose.text(row.get(name), "") : null);
    String own = first(row, List.of("title", "name", "key"));
    return !filled.equals(written) || own.isEmpty() ? filled : own;
  }

  private static String first(FrontMatter row, List<String> keys) {
    for (String key : keys) {
      if (!Loose.text(row.get(key), "").isBlank()) {
        return Loose.text(row.get(key), "");
      }
      // A spreadsheet's columns are "Name" and "ID".
      for (Map.Entry<String, Object> cell : row.entrySet()) {
        if (cell.getKey().equalsIgnoreCase(key) && !Loose.text(cell.getValue(), "").isBlank()) {
          return Loose.text(cell.getValue(), "");
        }
      }
    }
    return "";
  }
}
