package dev.frontis.plugins.mkdocs.blog;

import dev.frontis.api.html.Html;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidFilter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The filter {@code rendered_posts}, which adds to the details of posts what only their rendered
 * text can tell: {@code minutes}, and in a list also {@code excerpt} and {@code more}.
 */
final class RenderedPosts implements LiquidFilter {
  private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{N}_]++");

  @Override
  public String name() {
    return "rendered_posts";
  }

  @Override
  public Object apply(@Nullable Object input, List<@Nullable Object> arguments, Context context) {
    List<Map<String, Object>> posts = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (Object given : Loose.items(input)) {
      Map<String, Object> post = new HashMap<>(Loose.map(given));
      String content =
          context
              .site()
              .content(
                  Resource.of(Loose.orEmpty(post.get("path")), Loose.orEmpty(post.get("url"))));
      int pace = Loose.count(post.get("words_per_minute"), "words_per_minute", 0);
      if (pace > 0 && Loose.count(post.get("minutes"), "minutes", 0) == 0) {
        post.put("minutes", minutes(context.html(content), pace));
      }
      if (post.get("separator") instanceof String separator) {
        int cut = content.indexOf(separator);
        post.put("more", cut >= 0 && !content.substring(cut + separator.length()).isBlank());
        post.put("excerpt", new ListedPost(post, ids).html(content, separator, context));
      }
      posts.add(post);
    }
    return posts;
  }

  /** As Material counts, the first image takes 12 seconds, and each further one a second less. */
  private static int minutes(Html html, int wordsPerMinute) {
    long words = GAP.matcher(html.text().strip()).results().count() + 1;
    double seconds = Math.ceil(words * 60.0 / wordsPerMinute);
    int images = html.elements("img").size();
    for (int image = 0; image < images; image++) {
      seconds += Math.max(12 - image, 3);
    }
    return (int) Math.ceil(seconds / 60);
  }
}
