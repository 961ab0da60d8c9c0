package dev.frontis.plugins.gems;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidFilter;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The gem jekyll-toc: the tag {@code toc}, and three filters. All act only on pages with {@code
 * toc: true}.
 */
final class Toc implements LiquidTag {
  static List<SiteExtension> extensions() {
    return List.of(
        new Toc(),
        new Filter("toc", true, outline -> outline.list() + outline.withAnchors()),
        new Filter("toc_only", false, Outline::list),
        new Filter("inject_anchors", true, Outline::withAnchors));
  }

  @Override
  public String name() {
    return "toc";
  }

  @Override
  public String render(Call call, Context context) {
    return Loose.first(call.evaluate("page.toc")) == null
        ? ""
        : outline(call.evaluate("page.content"), context).list();
  }

  private static Outline outline(@Nullable Object html, Context context) {
    return new Outline(
        context.html(Loose.orEmpty(html)), FrontMatter.of(Loose.map(context.config().get("toc"))));
  }

  /** With {@code keepsInput}, a page that has no table of contents gets the input and not "". */
  private record Filter(String name, boolean keepsInput, Function<Outline, String> result)
      implements LiquidFilter {
    @Override
    public @Nullable Object apply(
        @Nullable Object input, List<@Nullable Object> arguments, Context context) {
      boolean wanted =
          context.page().filter(page -> Objects.equals(page.data().get("toc"), true)).isPresent();
      return wanted ? result.apply(outline(input, context)) : keepsInput ? input : "";
    }
  }
}
