package dev.frontis.engine.internal.render.tags;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.support.Profile;
import dev.frontis.liquid.Context;
import dev.frontis.liquid.Expression;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Node;
import dev.frontis.liquid.Tag;
import dev.frontis.liquid.TagSource;
import dev.frontis.liquid.Template;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Jekyll's {@code include}, {@code include_relative} and {@code include_cached}. */
final class IncludeTag implements Tag {
  private final TagSite site;
  private final PartialFiles partials;
  private final PartialStyle style;
  private final Lazy<IncludeCache> cache;

  IncludeTag(TagSite site, PartialFiles partials, PartialStyle style) {
    this.style = style;
    this.site = site;
    this.partials = partials;
    cache = new Lazy<>(() -> new IncludeCache(site.bodies()));
  }

  @Override
  public Node parse(TagSource source) {
    String markup = source.markup();
    if (markup.isEmpty()) {
      throw new LiquidException("the name of the file is missing", "write {% include name.html %}");
    }
    if (source.name().equals("include") && isQuote(markup.charAt(0))) {
      return source.includeCall();
    }
    int end = Interpolated.end(markup);
    return new Use(
        source.name(),
        Interpolated.of(markup.substring(0, end), source),
        parameters(markup.substring(end), source));
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }

  private static Map<String, Expression> parameters(String text, TagSource source) {
    Map<String, Expression> parameters = new LinkedHashMap<>();
    String rest = text.strip();
    while (!rest.isEmpty()) {
      int equals = rest.indexOf('=');
      String name = equals < 0 ? "" : rest.substring(0, equals).strip();
      rest = rest.substring(equals + 1).strip();
      int end = rest.isEmpty() ? -1 : valueEnd(rest);
      if (name.isEmpty()
          || !name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '-')
          || end < 0) {
        throw new LiquidException(
            "cannot read the parameters \"" + text.strip() + "\"",
            "write them as name=\"text\" or name=variable, with spaces between them");
      }
      parameters.put(name, value(rest.substring(0, end), source));
      rest = rest.substring(end).strip();
    }
    return parameters;
  }

  /** Returns the end of the value that starts the text, or -1 if it is not a value. */
  private static int valueEnd(String text) {
    char first = text.charAt(0);
    if (!isQuote(first)) {
      return first == '{' ? -1 : Interpolated.end(text);
    }
    int at = 1;
    while (at < text.length() && text.charAt(at) != first) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at < text.length() ? at + 1 : -1;
  }

  private static Expression value(String written, TagSource source) {
    char quote = written.charAt(0);
    if (!isQuote(quote)) {
      return source.expression(written);
    }
    String text = written.substring(1, written.length() - 1).replace("\\" + quote, "" + quote);
    return context -> text;
  }

  private final class Use implements Node {
    private final String tag;
    private final Interpolated name;
    private final Map<String, Expression> parameters;

    Use(String tag, Interpolated name, Map<String, Expression> parameters) {
      this.tag = tag;
      this.name = name;
      this.parameters = parameters;
    }

    @Override
    public void render(Context context, StringBuilder out) {
      Template template = find(name.text(context), context);
      Map<String, @Nullable Object> values = new LinkedHashMap<>();
      for (Map.Entry<String, Expression> parameter : parameters.entrySet()) {
        values.put(parameter.getKey(), parameter.getValue().evaluate(context));
      }
      // With no parameters of its own, an include sees those of the one that it is in.
      boolean inherits = values.isEmpty() && context.get("include") != null;
      Map<String, Object> locals =
          inherits || (values.isEmpty() && style == PartialStyle.INCLUDES)
              ? Map.of()
              : Map.of("include", values);
      long start = site.profile().start();
      if (tag.equals("include_cached")) {
        cache.get().include(template, locals, context, out);
      } else {
        context.include(template, locals, out);
      }
      site.profile().stop(Profile.TEMPLATE, template.name(), start);
    }

    private Template find(String path, Context context) {
      if (!tag.equals("include_relative")) {
        return context.partial(path);
      }
      String folder = Names.folder(context.attachment(Resource.class).path());
      return partials.at(Names.normalize(folder + "/" + path), context);
    }
  }
}
