package dev.frontis.plugins.ruby;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Hands the site that was read to Ruby's hooks and generators, and takes back what they made. */
record Steps(Session session) implements SiteHook, PageGenerator {
  @Override
  public String name() {
    return "ruby-generators";
  }

  /** After the hooks that add resources, and before the generators that list pages. */
  @Override
  public int order() {
    return Phase.NORMAL + 50;
  }

  /** Ruby's tags and templates share their objects, and are written for tools with one thread. */
  @Override
  public boolean needsOrder() {
    return session.runsAtStart() || !session.isJekyll();
  }

  @Override
  public Map<String, ?> data(Context context) {
    session.reach(context);
    return session.runsAtStart() ? Loose.map(session.call(context, "data")) : Map.of();
  }

  @Override
  public List<Resource> resources(List<Resource> resources, Context context) {
    return session.runsAtStart()
        ? listed(session.call(context, "read", session.pages().rows(resources)))
        : resources;
  }

  @Override
  public List<StaticFile> files(List<StaticFile> files, Context context) {
    Object kept = session.runsAtStart() ? session.call(context, "files") : null;
    return kept == null
        ? files
        : Bridge.list(kept).stream()
            .map(index -> files.get(Objects.requireNonNull(Loose.whole(index))))
            .toList();
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    session.pages().wereRead(resources);
    return session.runsAtStart() ? listed(session.call(context, "pages")) : List.of();
  }

  @Override
  public Map<String, ?> variables(Context context) {
    return session.runsAtStart() ? Loose.map(session.call(context, "variables")) : Map.of();
  }

  static List<Resource> listed(@Nullable Object result) {
    return Bridge.list(result).stream().map(Resource.class::cast).toList();
  }
}
