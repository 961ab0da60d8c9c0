package dev.frontis.plugins.ruby;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.site.Resource;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What Ruby may ask of Frontis's Liquid and its renderer, once pages render. */
final class TemplateAnswers {
  private TemplateAnswers() {}

  static void define(Host host) {
    host.on("current", it -> it.session().isRendering() ? it.session().page().orElse(null) : null);
    host.on("content", it -> it.site().content(it.page(0)));
    host.on("render_output", it -> it.site().output(it.text(0)).isPresent());
    host.on("site_view", it -> new Bridge.Opaque(it.session().pages().siteView()));
    host.on("page_value", it -> view(it.session().pages().viewOf(it.page(0))).get(it.text(1)));
    host.on("variable_of", it -> it.session().pages().variables(it.page(0)).get(it.text(1)));
    host.on("get", it -> view(it.value(0)).get(it.text(1)));
    host.on("keys", it -> view(it.value(0)).keySet());
    host.on("filter?", it -> it.site().hasFilter(it.text(0)));
    host.on("evaluate", it -> it.site().evaluate(it.text(0), inHand(it), it.map(1)));
    host.on("render", it -> it.site().render(it.text(0), inHand(it), it.map(1)));
    host.on("component", it -> it.site().renderComponent(it.text(0), it.map(1), inHand(it)));
    host.on(
        "compile", it -> RubyTemplates.compile(it.text(0), it.text(1), it.text(2), it.number(3)));
    host.on("call_body", it -> call(it).body());
    host.on("call_evaluate", it -> call(it).evaluate(it.text(1)));
    host.on("call_render", it -> call(it).render(it.text(1)));
    host.on("show", TemplateAnswers::show);
    host.on("call_assign", TemplateAnswers::assign);
  }

  private static Resource inHand(Host.Request it) {
    if (!it.session().isRendering()) {
      throw new DiagnosticException(
          Diagnostic.error("Frontis cannot run Liquid or this filter before pages render")
              .withHint("call it from a tag, a filter, a template or a post_render hook"));
    }
    return it.session().pages().inHand();
  }

  private static Map<?, ?> view(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map : Map.of();
  }

  private static LiquidTag.Call call(Host.Request it) {
    return it.held(0, LiquidTag.Call.class);
  }

  /** Takes a page or nil for the site, a key and a value. */
  private static boolean show(Host.Request it) {
    Object value = it.ruby().toLiquid(it.arguments().get(2));
    it.site().set(it.flag(0) ? it.page(0) : null, it.text(1), value);
    return true;
  }

  private static boolean assign(Host.Request it) {
    call(it).assign(it.text(1), it.ruby().toLiquid(it.arguments().get(2)));
    return true;
  }
}
