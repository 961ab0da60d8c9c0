package dev.frontis.plugins.ruby;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.LiquidFilter;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.site.PermalinkPlaceholder;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the extensions of one build: the template languages, and all that the site's Ruby adds. */
final class Offer {
  private Offer() {}

  static List<SiteExtension> of(Session session, Context context) {
    session.reach(context);
    List<SiteExtension> all = new ArrayList<>();
    if (!session.isJekyll()) {
      all.addAll(RubyTemplates.all(session));
    }
    all.add(new Steps(session));
    if (!session.runsAtStart()) {
      return all;
    }
    Map<String, Object> names = Loose.map(session.call(context, "extensions"));
    all.add(new Preparation(session));
    all.add(new PageHooks(session, Loose.texts(names.get("render_steps"))));
    Loose.texts(names.get("filters")).forEach(name -> all.add(new Filter(name, session)));
    Loose.map(names.get("tags"))
        .forEach((name, body) -> all.add(new Tag(name, String.valueOf(body), session)));
    Loose.texts(names.get("placeholders")).forEach(name -> all.add(new Placeholder(name, session)));
    Loose.map(names.get("converters"))
        .forEach((from, to) -> all.add(converter(from, String.valueOf(to), session, context)));
    return all;
  }

  private static Converter converter(String from, String to, Session session, Context context) {
    return from.equals("markdown")
        ? new MarkdownProcessor(
            Set.of(Loose.text(context.config().get("markdown_ext"), "md").split(", *")), session)
        : new Renaming(from.substring(1), to);
  }

  private record Filter(String name, Session session) implements LiquidFilter {
    @Override
    public @Nullable Object apply(
        @Nullable Object input, List<@Nullable Object> arguments, Context context) {
      return session.render(context, null, "filter", name, input, arguments);
    }
  }

  /** {@code body} is "none", "liquid" or "raw". */
  private record Tag(String name, String body, Session session) implements LiquidTag {
    @Override
    public boolean hasBody() {
      return !body.equals("none");
    }

    @Override
    public boolean keepsBodyAsWritten() {
      return body.equals("raw");
    }

    @Override
    public String render(Call call, Context context) {
      return String.valueOf(
          session.render(context, null, "tag", name, call.markup(), new Bridge.Opaque(call)));
    }
  }

  private record Placeholder(String name, Session session) implements PermalinkPlaceholder {
    @Override
    public String value(Resource resource, Context context) {
      return Loose.text(
          session.call(context, "placeholder", name, session.pages().row(resource)), "");
    }
  }

  /**
   * Gives files the extension of a Ruby converter's output. {@link PageHooks} runs the converter.
   */
  private record Renaming(String extension, String outputExtension) implements Converter {
    @Override
    public String name() {
      return "ruby-" + extension;
    }

    @Override
    public Set<String> extensions() {
      return Set.of(extension);
    }

    @Override
    public String convert(String content, Resource resource, Context context) {
      return content;
    }
  }

  /** The class that a Jekyll site's config names under {@code markdown}. */
  private record MarkdownProcessor(Set<String> extensions, Session session) implements Converter {
    @Override
    public String name() {
      return "ruby-markdown";
    }

    @Override
    public int order() {
      return Phase.NORMAL - 1;
    }

    @Override
    public String convert(String content, Resource resource, Context context) {
      return String.valueOf(session.call(context, "markdown", content));
    }
  }
}
