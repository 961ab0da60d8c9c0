package dev.frontis.examples.readingtime;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Resource;
import java.util.Comparator;
import java.util.List;
import org.pf4j.Extension;

/** Adds {@code /quick-reads/}, which lists the posts from the shortest to the longest. */
@Extension
public final class QuickReadsGenerator implements PageGenerator {
  /** Titles arrive as a variable, where they cannot be taken for Liquid, and are escaped. */
  private static final String TEMPLATE =
      """
      <ol>
      {%- for post in quick_reads %}
        <li><a href="{{ post.url | relative_url | escape }}">{{ post.title | escape }}</a> ({{ post.minutes }} min)</li>
      {%- endfor %}
      </ol>
      """;

  @Override
  public String name() {
    return ReadingTime.NAME;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    List<Resource> posts =
        resources.stream()
            .filter(resource -> resource.collection().equals("posts") && resource.hasOutput())
            .sorted(Comparator.comparing(post -> post.data().getLong(ReadingTime.KEY).orElse(0L)))
            .toList();
    FrontMatter data =
        FrontMatter.empty()
            .with("title", "Quick reads")
            .deepMerge(context.settings().getMap("page").orElse(FrontMatter.empty()));
    return List.of(
        Resource.of("quick-reads.html", "/quick-reads/")
            .withData(data)
            .withContent(TEMPLATE)
            .withVariable("quick_reads", posts));
  }
}
