package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The gem jekyll-feed: where its feeds differ from those of Frontis. */
final class JekyllFeed extends Feed {
  static final String GEM = "jekyll-feed";

  JekyllFeed(Context context) {
    super(context, SiteFacts.fromConfig(context));
  }

  @Override
  String feature() {
    return GEM;
  }

  @Override
  boolean includes(Resource member) {
    return true;
  }

  @Override
  boolean isSameTerm(String term, String other) {
    return term.equals(other);
  }

  @Override
  String categoryName(String category) {
    return category;
  }

  /** The gem makes no feed for a tag that it would have to escape. */
  @Override
  Map<String, String> tagNames(Set<String> tags) {
    Map<String, String> names = new LinkedHashMap<>();
    for (String tag : tags) {
      if (tag.matches("\\w+")) {
        names.put(tag, tag);
      }
    }
    return names;
  }

  @Override
  List<String> tagScope(String tag) {
    return List.of();
  }

  @Override
  String title(List<String> scope) {
    StringBuilder title = new StringBuilder(site.title());
    for (String part : scope) {
      title.append(" | ").append(Pages.capitalize(part.toLowerCase(Locale.ROOT)));
    }
    return title.toString();
  }

  @Override
  void describe(Map<String, Object> feed, List<Resource> newest) {
    feed.putAll(Map.of("html_titles", true, "page_ids", true, "excerpts", true));
    Object author = site.get("author");
    if (author != null) {
      feed.put("author", person(author));
    }
  }

  @Override
  void describe(Map<String, Object> entry, Resource post, Map<?, ?> author) {
    Map<String, Object> data = post.data();
    entry.put("title", Loose.orEmpty(data.get("title")));
    entry.put("author", person(author));
    List<String> terms =
        new ArrayList<>(
            data.get("category") instanceof String one ? List.of(one) : terms(post, "categories"));
    terms.addAll(Loose.texts(data.get("tags")));
    entry.put("terms", terms);
  }

  /** The gem turns the posts of one moment round once more than the rest. */
  @Override
  int breakTie(Resource a, Resource b) {
    return a.collection().equals("posts") ? super.breakTie(b, a) : super.breakTie(a, b);
  }

  private static Map<String, Object> person(Object author) {
    Map<?, ?> described = Loose.map(author);
    Map<String, Object> person = new HashMap<>();
    person.put("name", Loose.orEmpty(author instanceof Map<?, ?> ? described.get("name") : author));
    put(person, "email", described.get("email"));
    put(person, "uri", Loose.first(described.get("uri")));
    return person;
  }

  /** The gem's {@code feed_meta}, which links to the feed even while none is written. */
  static final class MetaTag implements LiquidTag {
    @Override
    public String name() {
      return "feed_meta";
    }

    @Override
    public String render(Call call, Context context) {
      return FeedMetaTag.link(
          SiteFacts.fromConfig(context), Loose.map(context.config().get("feed")));
    }
  }
}
