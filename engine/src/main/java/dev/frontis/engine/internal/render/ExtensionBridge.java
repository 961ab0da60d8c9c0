package dev.frontis.engine.internal.render;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.LiquidFilter;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.site.Resource;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.render.views.Views;
import dev.frontis.liquid.Arguments;
import dev.frontis.liquid.Context;
import dev.frontis.liquid.Expression;
import dev.frontis.liquid.Filter;
import dev.frontis.liquid.Liquid;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Node;
import dev.frontis.liquid.Position;
import dev.frontis.liquid.Tag;
import dev.frontis.liquid.TagSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Lets templates call the filters and tags of extensions, which know nothing of Liquid's types. */
final class ExtensionBridge {
  private ExtensionBridge() {}

  static void register(Liquid.Builder liquid, Views views) {
    for (LiquidFilter filter : views.extensions.all(LiquidFilter.class)) {
      liquid.filter(filter.name(), new BoundFilter(filter, views));
    }
    for (LiquidTag tag : views.extensions.all(LiquidTag.class)) {
      liquid.tag(tag.name(), new BoundTag(tag, views));
    }
  }

  /** An error is placed as it leaves Liquid, which knows the includes that led here. */
  private static Diagnostic place(Diagnostic problem, Position position) {
    return problem.file().isEmpty() && !problem.isError()
        ? problem.in(position.template()).at(position.line(), position.column())
        : problem;
  }

  private static Resource page(Context context) {
    // A cached include is not used again for another page once it has read this variable.
    Object unused = context.get("page");
    return context.attachment(Resource.class);
  }

  private record BoundFilter(LiquidFilter filter, Views views) implements Filter {
    @Override
    public @Nullable Object apply(@Nullable Object input, Arguments arguments, Context context) {
      List<@Nullable Object> all = new ArrayList<>(arguments.positional());
      if (!arguments.named().isEmpty()) {
        all.add(arguments.named());
      }
      return views.extensions.call(
          filter,
          problem -> place(problem, context.position()),
          () -> page(context),
          c -> views.of(filter.apply(input, all, c)));
    }
  }

  private record BoundTag(LiquidTag tag, Views views) implements Tag {
    @Override
    public Node parse(TagSource source) {
      boolean hasBody = views.extensions.require(tag, problem -> problem, c -> tag.hasBody());
      return new Use(
          this,
          source.markup(),
          hasBody ? body(source) : null,
          source.position(),
          new ConcurrentHashMap<>());
    }

    private Node body(TagSource source) {
      if (!views.extensions.require(tag, problem -> problem, c -> tag.keepsBodyAsWritten())) {
        return source.body();
      }
      String text = source.rawBody();
      return (context, out) -> out.append(text);
    }
  }

  private record Use(
      BoundTag bound,
      String markup,
      @Nullable Node body,
      Position position,
      Map<String, Expression> compiled)
      implements Node {
    @Override
    public void render(Context context, StringBuilder out) {
      String text =
          bound.views.extensions.require(
              bound.tag,
              problem -> place(problem, position),
              () -> page(context),
              c -> bound.tag.render(new Call(this, context), c));
      out.append(text);
    }
  }

  private record Call(Use use, Context context) implements LiquidTag.Call {
    @Override
    public String markup() {
      return use.markup;
    }

    @Override
    public String body() {
      StringBuilder out = new StringBuilder();
      try {
        if (use.body != null) {
          use.body.render(context, out);
        }
      } catch (LiquidException | DiagnosticException e) {
        throw new Extensions.Passing(e);
      }
      return out.toString();
    }

    @Override
    public String render(String liquid) {
      StringBuilder out = new StringBuilder();
      try {
        Position at = use.position;
        context.include(context.liquid().parse(liquid, at.template(), at.line()), Map.of(), out);
      } catch (LiquidException | DiagnosticException e) {
        throw new Extensions.Passing(e);
      }
      return out.toString();
    }

    @Override
    public void assign(String name, @Nullable Object value) {
      context.assign(name, use.bound.views.of(value));
    }

    @Override
    public @Nullable Object evaluate(String expression) {
      try {
        return use.compiled.computeIfAbsent(expression, context::optional).evaluate(context);
      } catch (LiquidException | DiagnosticException e) {
        throw new Extensions.Passing(e);
      }
    }
  }
}
