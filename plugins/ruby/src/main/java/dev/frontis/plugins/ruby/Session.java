package dev.frontis.plugins.ruby;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.ConfigHook;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.Site;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jruby.runtime.builtin.IRubyObject;
import org.jspecify.annotations.Nullable;

/**
 * One build's Ruby. The Ruby side is made when it is first called, so a site that turns out to have
 * no Ruby never starts the runtime.
 */
final class Session {
  /** A site with this gem gets Jekyll's classes, and any other gets Bridgetown's. */
  private static final String JEKYLL = "jekyll";

  private final Interpreter ruby;
  private final boolean jekyll;
  private final SiteCode code;
  private final Pages pages = new Pages(this);
  private final List<ConfigHook.Mount> mounts = new ArrayList<>();

  // The runtime's lock guards these. Between calls, the context is that of the latest step.
  private volatile Context context;
  private @Nullable Resource page;
  private @Nullable IRubyObject build;
  private @Nullable IRubyObject rendering;
  private int depth;

  Session(Interpreter ruby, Context context) {
    this.ruby = ruby;
    this.context = context;
    jekyll = context.features().contains(JEKYLL);
    code = SiteCode.of(context, jekyll);
  }

  boolean isJekyll() {
    return jekyll;
  }

  boolean runsAtStart() {
    return code.runsAtStart();
  }

  /** Runs the site's Ruby, if it has any, and returns the settings that it gives. */
  Map<String, ?> configure(Context given) {
    if (!runsAtStart()) {
      return Map.of();
    }
    List<?> result = Bridge.list(call(given, "configure"));
    for (Object row : Bridge.list(result.get(1))) {
      List<?> mount = Bridge.list(row);
      mounts.add(
          new ConfigHook.Mount(
              String.valueOf(mount.get(0)), Path.of(String.valueOf(mount.get(1)))));
    }
    return Loose.map(result.get(0));
  }

  List<ConfigHook.Mount> mounts() {
    return List.copyOf(mounts);
  }

  /** Makes {@code given} the context of Ruby that is called with none, as front matter is. */
  void reach(Context given) {
    context = given;
  }

  /** Calls a method of Frontis::Build. */
  @Nullable Object call(Context given, String method, Object... arguments) {
    return within(
        given, null, it -> it.toJava(it.send(started(it), method, Arrays.asList(arguments))));
  }

  /** Calls a method of the module Frontis. */
  @Nullable Object callLayer(String method, List<?> arguments) {
    return run(
        it -> {
          started(it);
          return it.toJava(it.send(null, method, arguments));
        });
  }

  /**
   * Calls a method of Frontis::Rendering, and returns its result as Liquid takes it.
   *
   * @param inHand the page that is being rendered, if the caller knows it
   */
  @Nullable Object render(
      Context given, @Nullable Resource inHand, String method, @Nullable Object... arguments) {
    return within(
        given,
        inHand,
        it -> {
          if (rendering == null) {
            rendering = it.send(started(it), "begin_rendering", List.of());
          }
          return it.toLiquid(it.send(rendering, method, Arrays.asList(arguments)));
        });
  }

  /** Does some work in Ruby, in the context of the call in hand or of the last one. */
  <T extends @Nullable Object> T run(Function<Bridge, T> work) {
    return ruby.run(this, work);
  }

  private @Nullable Object within(
      Context given, @Nullable Resource inHand, Function<Bridge, @Nullable Object> work) {
    return run(
        it -> {
          Context outerContext = context;
          Resource outerPage = page;
          context = given;
          page = inHand;
          depth++;
          try {
            return work.apply(it);
          } finally {
            context = --depth > 0 ? outerContext : given;
            page = outerPage;
          }
        });
  }

  private IRubyObject started(Bridge it) {
    if (build == null) {
      it.runtime().setCurrentDirectory(Names.of(context.siteFolder()));
      String fingerprint = code.fingerprint() + ruby.files().edition(context);
      List<?> arguments = List.of(jekyll ? "jekyll" : "bridgetown", fingerprint, code.plugins());
      build = it.send(null, "start", arguments);
    }
    return build;
  }

  @Nullable IRubyObject build() {
    return build;
  }

  Context context() {
    return context;
  }

  Site site() {
    return context.site();
  }

  /** Returns the page that is being rendered, if one is. */
  Optional<Resource> page() {
    return page != null ? Optional.of(page) : context.page();
  }

  boolean isRendering() {
    return rendering != null;
  }

  Pages pages() {
    return pages;
  }

  /** Returns the name that messages give a file of Ruby's. A template has that name already. */
  String shown(String file) {
    try {
      Path path = Path.of(file);
      return path.isAbsolute() && path.startsWith(context.siteFolder())
          ? context
              .read(SiteCode.pathTo(path, context))
              .map(found -> Names.of(Path.of(found.shown()).normalize()))
              .orElse(file)
          : file;
    } catch (IllegalArgumentException | DiagnosticException e) {
      return file;
    }
  }
}
