package dev.frontis.maven;

import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Builds the site into its destination. */
@Mojo(name = "build", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, threadSafe = true)
public final class BuildMojo extends SiteMojo {
  @Override
  void run(BuildOptions options) throws MojoFailureException {
    require(Frontis.build(options));
    getLog().info("Built it into " + destination + ".");
  }
}
