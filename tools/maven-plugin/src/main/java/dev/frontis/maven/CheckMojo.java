package dev.frontis.maven;

import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Builds the site in memory, and reports broken links, URL collisions and schema errors. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends SiteMojo {
  @Override
  void run(BuildOptions options) throws MojoFailureException {
    require(Frontis.check(options));
  }
}
