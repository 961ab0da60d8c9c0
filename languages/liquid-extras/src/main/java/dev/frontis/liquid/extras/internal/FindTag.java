package dev.frontis.liquid.extras.internal;

import dev.frontis.liquid.Expression;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Node;
import dev.frontis.liquid.Tag;
import dev.frontis.liquid.TagSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code find NAME in LIST, CONDITION, …} gives the first match; with {@code where}, all. */
public final class FindTag implements Tag {
  private static final String ITEM = "__found__";

  @Override
  public Node parse(TagSource source) {
    List<String> parts = split(source.markup());
    String[] head = parts.get(0).split("\\s+", 3);
    if (head.length < 3 || parts.size() < 2 || !List.of("in", "where").contains(head[1])) {
      throw new LiquidException(
          "\"find\" needs a name, a list and a condition",
          "write {% find post in collections.posts.resources, data.title == \"Tea\" %}");
    }
    boolean all = head[1].equals("where");
    Expression list = source.expression(head[2]);
    List<Expression> conditions = new ArrayList<>();
    for (String condition : parts.subList(1, parts.size())) {
      conditions.add(source.condition(ITEM + "." + condition));
    }
    return (context, out) -> {
      List<@Nullable Object> found = new ArrayList<>();
      Map<String, @Nullable Object> scope = new HashMap<>();
      Iterable<?> items = items(list.evaluate(context));
      context.push(scope);
      try {
        for (Object item : items) {
          scope.put(ITEM, item);
          if ((all || found.isEmpty()) && conditions.stream().allMatch(c -> c.test(context))) {
            found.add(item);
          }
        }
      } finally {
        context.pop();
      }
      context.assign(head[0], all ? found : found.isEmpty() ? null : found.get(0));
    };
  }

  private static Iterable<?> items(@Nullable Object value) {
    return value instanceof Map<?, ?> map
        ? map.values()
        : value instanceof List<?> list ? list : List.of();
  }

  /** Splits at the commas that are not in quotes. */
  static List<String> split(String markup) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    char quote = 0;
    for (int i = 0; i < markup.length(); i++) {
      char c = markup.charAt(i);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == ',') {
        parts.add(markup.substring(start, i).strip());
        start = i + 1;
      }
    }
    parts.add(markup.substring(start).strip());
    return parts;
  }
}
