package dev.frontis.plugins.ruby;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Map;

/** What Ruby may ask about one resource, and how it makes a changed copy of one. */
final class PageAnswers {
  private PageAnswers() {}

  @SuppressWarnings("ReferenceEquality") // A changed resource is a new object.
  static void define(Host host) {
    host.on("resources", it -> it.session().pages().rows(it.site().resources()));
    host.on("same", it -> it.page(0) == it.page(1));
    host.on("data_of", it -> it.page(0).data());
    host.on("date_of", it -> it.page(0).date());
    host.on("source", it -> it.page(0).content());
    host.on("written_keys", it -> writtenKeys(it.page(0).data()));
    host.on("permalink", PageAnswers::permalink);
    host.on("revise", PageAnswers::revise);
    host.on("hide", it -> new Bridge.Opaque(it.page(0).withOutput(false)));
    host.on("extend_page", PageAnswers::extend);
  }

  /** The keys that the file itself has are those with a place in it. */
  private static List<String> writtenKeys(FrontMatter data) {
    return data.keySet().stream().filter(key -> data.position(key).isPresent()).toList();
  }

  /** Takes a path, a collection and data. */
  private static String permalink(Host.Request it) {
    FrontMatter data = FrontMatter.of(it.map(2));
    return it.site()
        .permalink(
            Resource.of(it.text(0), "/")
                .withCollection(it.text(1))
                .withData(data)
                .withDate(Dates.of(data.get("date"), it.site().zone())));
  }

  /**
   * Takes the resource or nil, its path, collection and URL, the keys that are set and those that
   * are gone, its content or nil, and whether it is written.
   */
  private static List<Object> revise(Host.Request it) {
    Resource old =
        it.flag(0) ? it.page(0) : Resource.of(it.text(1), "/").withCollection(it.text(2));
    Map<String, Object> changed = it.map(4);
    FrontMatter data = old.data();
    for (String key : Loose.texts(it.value(5))) {
      data = data.without(key);
    }
    // A hash that has changed takes the old one's place, so that a key which it lost stays lost.
    FrontMatter.Builder merged = FrontMatter.builder().putAll(data).putAll(FrontMatter.of(changed));
    Resource revised = old.withUrl(it.text(3)).withData(merged.build()).withOutput(it.flag(7));
    if (changed.containsKey("date")) {
      revised = revised.withDate(Dates.of(revised.data().get("date"), it.site().zone()));
    }
    return it.session().pages().row(it.flag(6) ? revised.withContent(it.text(6)) : revised);
  }

  /** Takes a page, its variables, and its keys that front matter cannot hold. */
  private static List<Object> extend(Host.Request it) {
    Resource page = it.page(0);
    for (Map.Entry<String, Object> variable : it.map(1).entrySet()) {
      page = page.withVariable(variable.getKey(), variable.getValue());
    }
    for (Map.Entry<String, Object> property : it.map(2).entrySet()) {
      page = page.withProperty(property.getKey(), property.getValue());
    }
    return it.session().pages().row(page);
  }
}
