package dev.frontis.engine.internal.read;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.lock.OptionalPlugin;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.support.Problems;
import java.util.Set;

/** Names the templates of a site that need Ruby, so that none is passed over in silence. */
public final class RubyFiles {
  private static final Set<String> TEMPLATES = Set.of("erb", "serb", "haml", "slim", "rb");
  private static final String HINT = OptionalPlugin.RUBY.cure() + ", or rewrite it in Liquid";

  private RubyFiles() {}

  public static boolean isTemplate(String path) {
    return TEMPLATES.contains(Names.extension(path));
  }

  public static Diagnostic leftOut(String shown) {
    return Diagnostic.warning("this file needs Ruby (ERB or the like), so it is left out")
        .in(shown)
        .withHint(HINT);
  }

  /** Warns of ERB in the body of a page. Bridgetown reads every page as ERB unless told not to. */
  public static void checkBody(Resource resource, Settings settings, Problems problems) {
    String engine = settings.templateEngine(resource.data());
    if (!Settings.TEMPLATE_ENGINES.contains(engine)
        || engine.equals("liquid")
        || engine.equals("none")) {
      return;
    }
    String content = resource.content();
    int tag = content.indexOf(engine.equals("serbea") ? "{%" : "<%");
    if (tag >= 0) {
      int line =
          resource.contentLine() + (int) (content.substring(0, tag) + ".").lines().count() - 1;
      problems.add(
          Diagnostic.warning("this is a Ruby tag (" + engine + "), which is not run")
              .in(settings.shown(resource.path()))
              .at(line, tag - content.lastIndexOf('\n', tag))
              .withHint(HINT + ". If it is only text, set \"template_engine: liquid\""));
    }
  }
}
