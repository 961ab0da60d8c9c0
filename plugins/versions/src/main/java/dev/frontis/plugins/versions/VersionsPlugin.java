package dev.frontis.plugins.versions;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.Schema;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Loose;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Gives the switch to a site that sets {@code version_switch}, as deploying a version does, and the
 * project's version to a site that is part of a project.
 */
public final class VersionsPlugin implements ExtensionProvider, Declaration {
  static final String SETTING = "version_switch";

  @Override
  public String name() {
    return "versions";
  }

  @Override
  public void declareSettings(Schema schema) {
    // A site may keep a value of its own under this name.
    schema.add(Schema.Type.ANY, SETTING);
    schema.add(Schema.Type.TEXT, "version_switch.version");
    schema.add(Schema.Type.TEXTS, "version_switch.newest");
    schema.add(Schema.Type.FLAG, "version_switch.aliases", "version_switch.notice");
  }

  @Override
  public List<SiteExtension> extensions(Context context) {
    Object setting = context.config().get(SETTING);
    List<SiteExtension> all = new ArrayList<>();
    if (setting instanceof Map<?, ?> || Loose.flag(setting, false)) {
      all.addAll(VersionSwitch.extensions(context));
    }
    Object project = context.config().get("project");
    if (project == null ? !all.isEmpty() || hasBuildFile(context) : project instanceof Map<?, ?>) {
      all.addAll(ProjectVersion.extensions());
    }
    return all;
  }

  /** This is here so that other sites load no class to find out. */
  private static boolean hasBuildFile(Context context) {
    for (File folder = context.siteFolder().toFile();
        folder != null;
        folder = folder.getParentFile()) {
      for (String name :
          List.of("pom.xml", "gradle.properties", "build.gradle", "build.gradle.kts")) {
        if (new File(folder, name).isFile()) {
          return true;
        }
      }
    }
    return false;
  }
}
