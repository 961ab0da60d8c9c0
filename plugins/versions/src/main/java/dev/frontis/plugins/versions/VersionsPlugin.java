package dev.frontis.plugins.versions;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Schema;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Map;

/** Gives the switch to a site that sets {@code version_switch}, as deploying a version does. */
public final class VersionsPlugin implements ExtensionProvider, Declaration {
  static final String SETTING = "version_switch";

  @Override
  public String name() {
    return "versions";
  }

  @Override
  public void declareSettings(Schema schema) {
    schema.add(Schema.Type.SWITCH, SETTING);
    schema.add(Schema.Type.TEXT, "version_switch.version");
    schema.add(Schema.Type.TEXTS, "version_switch.newest");
    schema.add(Schema.Type.FLAG, "version_switch.aliases", "version_switch.notice");
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    Object setting = context.config().get(SETTING);
    return setting instanceof Map<?, ?> || Loose.flag(setting, false)
        ? VersionSwitch.extensions(context)
        : List.of();
  }
}
