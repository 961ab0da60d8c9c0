package dev.frontis.plugins.ruby;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Runs Ruby's converters, and its hooks on each page, as that page renders. */
final class PageHooks implements RenderHook {
  private final Session session;
  private final List<String> steps;

  /** The pages whose excerpts are being rendered, for which Jekyll calls no hook. */
  private final Set<String> excerpts = ConcurrentHashMap.newKeySet();

  /** {@code steps} names the methods of Frontis::Rendering that have any work in this site. */
  PageHooks(Session session, List<String> steps) {
    this.session = session;
    this.steps = steps;
  }

  @Override
  public String name() {
    return "ruby-hooks";
  }

  @Override
  public String beforeRender(String source, Resource resource, Context context) {
    if (steps.contains("after_convert")
        && source.lines().count() < resource.content().lines().count()) {
      excerpts.add(Pages.address(resource));
    }
    return source;
  }

  @Override
  public String beforeConvert(String text, Resource resource, Context context) {
    return step("before_convert", text, resource, context, true);
  }

  @Override
  public String afterConvert(String content, Resource resource, Context context) {
    return step(
        "after_convert", content, resource, context, !excerpts.remove(Pages.address(resource)));
  }

  @Override
  public String afterRender(String output, Resource resource, Context context) {
    return step("after_render", output, resource, context, true);
  }

  private String step(String name, String text, Resource page, Context context, boolean whole) {
    return steps.contains(name)
        ? String.valueOf(session.render(context, page, name, page, text, whole))
        : text;
  }
}
