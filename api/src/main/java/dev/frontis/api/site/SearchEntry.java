package dev.frontis.api.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Something that a site's search should find although it is no page of the site, such as a class in
 * a reference that another tool wrote. A {@link PageGenerator} hands entries over with {@link
 * #holder}, and whichever plugin makes the search index collects them with {@link #in}.
 *
 * @param title plain text; if it is a name with dots, such as "Pot.pour", the last part counts most
 * @param url in the form of {@link Resource#url()}, and maybe with an anchor
 * @param text plain text that is shown under the title, and searched too
 * @param minor whether it ranks like a heading, as a method should, and not like a page
 */
public record SearchEntry(String title, String url, String text, boolean minor) {
  private static final String VARIABLE = "search_entries";

  public SearchEntry {
    Objects.requireNonNull(title);
    Objects.requireNonNull(url);
    Objects.requireNonNull(text);
  }

  /**
   * Returns a resource that carries entries, and that is neither written nor listed.
   *
   * @param name tells it from other holders, as the name of the plugin does
   */
  public static Resource holder(String name, List<SearchEntry> entries) {
    String path = VARIABLE + "/" + name + ".json";
    return Resource.of(path, "/" + path)
        .withOutput(false)
        .withListed(false)
        .withVariable(VARIABLE, List.copyOf(entries));
  }

  /** Returns the entries of all holders among some resources, in their order. */
  public static List<SearchEntry> in(List<Resource> resources) {
    List<SearchEntry> entries = new ArrayList<>();
    for (Resource resource : resources) {
      if (resource.variables().get(VARIABLE) instanceof List<?> held) {
        for (Object item : held) {
          if (item instanceof SearchEntry entry) {
            entries.add(entry);
          }
        }
      }
    }
    return entries;
  }
}
