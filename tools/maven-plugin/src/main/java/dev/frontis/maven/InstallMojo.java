package dev.frontis.maven;

import dev.frontis.engine.BuildOptions;
import dev.frontis.install.Installer;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Gets the themes and plugins that the site names, and writes frontis.lock. */
@Mojo(name = "install", threadSafe = true)
public final class InstallMojo extends SiteMojo {
  /** A plugin to turn on first: asciidoc, images, ruby or GROUP:ARTIFACT:VERSION. */
  @Parameter(property = "frontis.add")
  @Nullable String add;

  /** A plugin to turn off first. */
  @Parameter(property = "frontis.remove")
  @Nullable String remove;

  /** Whether to look for newer versions than those in frontis.lock. */
  @Parameter(property = "frontis.update", defaultValue = "false")
  boolean update;

  @Override
  void prepare(BuildOptions options) {
    Installer installer = installer(options).update(update);
    if (remove != null) {
      installer.removePlugin(remove);
    }
    if (add != null) {
      installer.addPlugin(add);
    }
    installAll(installer);
  }

  @Override
  void run(BuildOptions options) {
    getLog().info("The site has all that it names.");
  }
}
