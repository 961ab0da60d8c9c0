package dev.frontis.plugins.docs;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.ReadHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a note's front matter fit for a site.
 *
 * @param bare whether the site is only its notes, whose braces are then text and not Liquid
 */
record NoteProperties(Vault vault, Notes notes, boolean bare) implements ReadHook, SiteHook {
  /** The keys whose words the theme and the feeds show. */
  private static final List<String> SHOWN =
      List.of("title", "description", "summary", "author", "authors", "tags", "categories");

  @Override
  public String name() {
    return "obsidian-properties";
  }

  /** Before the hooks that read a title. */
  @Override
  public int order() {
    return Phase.EARLY;
  }

  @Override
  public Resource afterRead(Resource page, Context context) {
    if (!isNote(page, context)) {
      return page;
    }
    FrontMatter data = page.data();
    if (bare && !data.containsKey("render_with_liquid")) {
      data = data.with("render_with_liquid", false);
    }
    // A hyphen in "2024-03-05" or "Bees - a start" does not stand for a space.
    String name = Names.stem(page.path());
    if ((name.indexOf(' ') >= 0 || name.chars().noneMatch(Character::isLetter))
        && data.position("title").isEmpty()
        && letters(name).equalsIgnoreCase(letters(Loose.text(data.get("title"), "")))
        && !data.containsKey("title_from_heading")) {
      data = data.with("title", name);
    }
    for (String key : SHOWN) {
      Object value = data.get(key);
      List<String> written = Loose.texts(value);
      List<String> words = written.stream().map(NoteProperties::words).toList();
      if (!words.equals(written)) {
        Object shown = value instanceof List<?> ? words : words.get(0);
        data =
            FrontMatter.builder()
                .putAll(data)
                .put(key, shown, data.position(key).orElse(null), null)
                .build();
      }
    }
    return page.withData(data);
  }

  private static String letters(String title) {
    return title.replace("-", "").replace(" ", "");
  }

  private static String words(String value) {
    Comments comments = Comments.in(value);
    return Target.withoutLinks(
        comments.unclosed() < 0 && !comments.hidden().isEmpty() ? comments.shown().strip() : value);
  }

  /**
   * A bare folder publishes a file of an unusual kind only if a page has its address, so the files
   * that a note finds by name are listed in its front matter.
   */
  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    List<Resource> all = new ArrayList<>(resources.size());
    for (Resource page : resources) {
      all.add(isNote(page, context) ? withFiles(page, context) : page);
    }
    return all;
  }

  private Resource withFiles(Resource page, Context context) {
    FrontMatter data = page.data();
    Set<String> files = new LinkedHashSet<>();
    for (String name : Target.namesIn(prose(page.content()))) {
      String path = notes.find(name, page.path(), context);
      if (path != null && notes.note(path, context) == null) {
        files.add("/" + Escapes.urlPath(path));
      }
    }
    if (data.get("image") instanceof String image && image.contains("[[")) {
      List<String> named = Target.namesIn(image);
      String path = named.isEmpty() ? null : notes.find(named.get(0), page.path(), context);
      data = data.with("image", path == null ? null : "/" + Escapes.urlPath(path));
    }
    return page.withData(files.isEmpty() ? data : data.with("linked_files", List.copyOf(files)));
  }

  /** Returns the text without its code, in which a link is only a sample. */
  private static String prose(String note) {
    StringBuilder prose = new StringBuilder();
    NoteLines structure = new NoteLines();
    for (String line : note.split("\n", -1)) {
      if (structure.next(line).isProse()) {
        prose.append(new CodeSpans(line).prose()).append('\n');
      }
    }
    return prose.toString();
  }

  private boolean isNote(Resource page, Context context) {
    return vault.holds(page.path()) && context.site().isMarkdown(page.path());
  }

  /** Returns every text in a value of front matter, at any depth. */
  static List<String> texts(@Nullable Object value) {
    List<String> texts = new ArrayList<>();
    for (Object item : Loose.items(value)) {
      if (item instanceof String text) {
        texts.add(text);
      }
      for (Object inner : Loose.map(item).values()) {
        texts.addAll(texts(inner));
      }
    }
    return texts;
  }
}
