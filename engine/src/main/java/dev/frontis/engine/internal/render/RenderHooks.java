package dev.frontis.engine.internal.render;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.engine.internal.extensions.Extensions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Passes a page's text through the render hooks and the HTML hooks, which share one scan. */
final class RenderHooks {
  enum Step {
    BEFORE_RENDER,
    BEFORE_CONVERT,
    AFTER_CONVERT,
    AFTER_RENDER
  }

  /** A hook, and the steps at which it is called as an {@link HtmlHook}. */
  private record Entry(SiteExtension hook, boolean content, boolean page) {}

  private final Extensions extensions;
  private final List<Entry> entries = new ArrayList<>();

  RenderHooks(Extensions extensions) {
    this.extensions = extensions;
    for (SiteExtension hook : extensions.registry().allOf(RenderHook.class, HtmlHook.class)) {
      if (hook instanceof HtmlHook listener) {
        Set<HtmlHook.Part> parts =
            extensions.require(hook, UnaryOperator.identity(), c -> listener.parts());
        entries.add(
            new Entry(
                hook, parts.contains(HtmlHook.Part.CONTENT), parts.contains(HtmlHook.Part.PAGE)));
      } else {
        entries.add(new Entry(hook, false, false));
      }
    }
  }

  String run(Step step, Resource page, String given) {
    String text = given;
    boolean visited = false;
    for (Entry entry : entries) {
      if (entry.hook instanceof RenderHook hook) {
        String before = text;
        text =
            extensions.require(hook, extensions.in(page), c -> call(step, hook, before, page, c));
      }
      if (step == Step.AFTER_CONVERT ? entry.content : step == Step.AFTER_RENDER && entry.page) {
        text = visit(step, (HtmlHook) entry.hook, text, page);
        visited = true;
      }
    }
    if (visited && step == Step.AFTER_RENDER) {
      extensions.scans().forget(text);
    }
    return text;
  }

  private String visit(Step step, HtmlHook hook, String text, Resource page) {
    return extensions.require(
        hook,
        extensions.in(page),
        context ->
            context.site().isHtml(page) || (step == Step.AFTER_CONVERT && isConvertedToHtml(page))
                ? extensions.scans().edit(text, html -> hook.visit(html, page, context))
                : text);
  }

  /** Markdown gives HTML, even where a layout puts it into a file of another kind. */
  private boolean isConvertedToHtml(Resource page) {
    Converter converter = extensions.converter(page.path());
    return converter != null && converter.outputExtension().equals("html");
  }

  private static String call(
      Step step, RenderHook hook, String text, Resource page, Context context) {
    return switch (step) {
      case BEFORE_RENDER -> hook.beforeRender(text, page, context);
      case BEFORE_CONVERT -> hook.beforeConvert(text, page, context);
      case AFTER_CONVERT -> hook.afterConvert(text, page, context);
      case AFTER_RENDER -> hook.afterRender(text, page, context);
    };
  }
}
