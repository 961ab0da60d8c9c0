package dev.frontis.api.site;

import dev.frontis.api.html.Html;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The extensions that stand for the lambdas of a {@link SitePlugin}. */
final class Added {
  private Added() {}

  record Filter(String name, Additions.ValueFilter lambda) implements LiquidFilter {
    @Override
    public @Nullable Object apply(
        @Nullable Object input, List<@Nullable Object> arguments, Context context) {
      return lambda.apply(input, arguments, context);
    }
  }

  record Tag(String name, boolean hasBody, BiFunction<LiquidTag.Call, Context, String> lambda)
      implements LiquidTag {
    @Override
    public String render(Call call, Context context) {
      return lambda.apply(call, context);
    }
  }

  /** Its name is the variable's whole path, so that it replaces no built-in hook by chance. */
  record Data(String key, Function<Context, ? extends @Nullable Object> lambda)
      implements SiteHook {
    @Override
    public String name() {
      return "site.data." + key;
    }

    @Override
    public Map<String, ?> data(Context context) {
      return Collections.singletonMap(key, lambda.apply(context));
    }
  }

  record Collection(
      String key, BiFunction<List<Resource>, Context, ? extends @Nullable Object> lambda)
      implements SiteHook {
    @Override
    public String name() {
      return "site." + key;
    }

    @Override
    public Map<String, ?> variables(Context context) {
      return Collections.singletonMap(key, lambda.apply(webPages(context.site()), context));
    }
  }

  record Pages(String name, BiFunction<List<Resource>, Context, List<Resource>> lambda)
      implements PageGenerator {
    @Override
    public List<Resource> generate(List<Resource> resources, Context context) {
      return lambda.apply(resources, context);
    }
  }

  record HtmlChange(String name, HtmlHook lambda) implements HtmlHook {
    @Override
    public void visit(Html html, Resource page, Context context) {
      lambda.visit(html, page, context);
    }

    @Override
    public Set<Part> parts() {
      return lambda.parts();
    }
  }

  /** Leaves out feeds, style sheets and the like, and pages that templates do not list. */
  static List<Resource> webPages(Site site) {
    List<Resource> pages = new ArrayList<>();
    for (Resource resource : site.resources()) {
      if (resource.isListed() && site.isHtml(resource)) {
        pages.add(resource);
      }
    }
    return pages;
  }
}
