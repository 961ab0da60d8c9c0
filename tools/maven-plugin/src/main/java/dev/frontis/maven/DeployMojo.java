package dev.frontis.maven;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import dev.frontis.plugins.versions.deploy.Deployment;
import dev.frontis.plugins.versions.deploy.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Builds the site or a version of it, and commits it to a branch. */
@Mojo(name = "deploy", defaultPhase = LifecyclePhase.DEPLOY, threadSafe = true)
public final class DeployMojo extends SiteMojo {
  /** The version to publish as. Without one, the site is published alone. */
  @Parameter(property = "frontis.as")
  @Nullable String as;

  /** More names for the version, such as latest. */
  @Parameter(property = "frontis.alias")
  List<String> aliases = List.of();

  /** Whether the branch is fetched first, and pushed. */
  @Parameter(property = "frontis.push", defaultValue = "false")
  boolean push;

  /** What the switch calls the version. */
  @Parameter(property = "frontis.title")
  @Nullable String title;

  /** What to note of the version in versions.json, each as KEY=VALUE. */
  @Parameter(property = "frontis.property")
  List<String> properties = List.of();

  /** Whether only the aliases, the title or the properties of the version are changed. */
  @Parameter(property = "frontis.noBuild", defaultValue = "false")
  boolean noBuild;

  /** Whether the versions on the branch are listed, and nothing is changed. */
  @Parameter(property = "frontis.list", defaultValue = "false")
  boolean list;

  /** Versions and aliases to take off the branch. */
  @Parameter(property = "frontis.delete")
  List<String> delete = List.of();

  /** The version or alias to which the top of the site is to lead. */
  @Parameter(property = "frontis.setDefault")
  @Nullable String defaultVersion;

  /** The branch. By default the site's config decides, or else it is gh-pages. */
  @Parameter(property = "frontis.branch")
  @Nullable String branch;

  /** The remote. By default the site's config decides, or else it is origin. */
  @Parameter(property = "frontis.remote")
  @Nullable String remote;

  /** The folder of the branch to publish in. */
  @Parameter(property = "frontis.prefix")
  @Nullable String prefix;

  /** What an alias is: symlink, redirect or copy. */
  @Parameter(property = "frontis.aliasType")
  @Nullable String aliasType;

  /** The message of the commit. */
  @Parameter(property = "frontis.message")
  @Nullable String message;

  /** Whether versions or folders that are in the way are overwritten. */
  @Parameter(property = "frontis.replace", defaultValue = "false")
  boolean replace;

  @Override
  String usualEnvironment() {
    return "production";
  }

  @Override
  void run(BuildOptions options) throws MojoFailureException {
    Map<String, String> settings = new HashMap<>();
    settings.computeIfAbsent("branch", key -> branch);
    settings.computeIfAbsent("remote", key -> remote);
    settings.computeIfAbsent("prefix", key -> prefix);
    settings.computeIfAbsent("alias_type", key -> aliasType);
    // A POM may name a version for every run, which a run that only lists passes over.
    Request request =
        list
            ? Request.toList(settings)
            : new Request(
                as,
                aliases,
                title,
                properties,
                delete,
                defaultVersion,
                message,
                false,
                !noBuild,
                replace,
                push,
                settings);
    if (request.contradiction().isPresent()) {
      throw new MojoFailureException(request.contradiction().get());
    }
    if (request.push() && session != null && session.isOffline()) {
      throw new MojoFailureException("Maven is offline, so the site cannot be pushed.");
    }
    try {
      Deployment.run(
          request, options.site(), Frontis.config(options), safe, new Builds(options, getLog()));
    } catch (DiagnosticException e) {
      e.diagnostics().forEach(new BuildLog(getLog())::problem);
      throw new MojoFailureException("The site in " + site + " was not deployed.", e);
    } catch (IOException e) {
      throw new MojoFailureException("The site in " + site + " was not deployed: " + e, e);
    }
  }

  private record Builds(BuildOptions options, Log log) implements Deployment.FrontEnd {
    @Override
    public boolean build(Map<String, Object> overrides, Path folder) {
      BuildOptions.Builder builder = options.toBuilder().destination(folder);
      Loose.merge(options.overrides(), overrides).forEach(builder::set);
      BuildResult result = Frontis.build(builder.build());
      new BuildLog(log).report(result);
      return result.succeeded();
    }

    @Override
    public void clean(Path folder) {
      Frontis.clean(options.toBuilder().destination(folder).build());
    }

    @Override
    public void note(String line) {
      new BuildLog(log).note(line);
    }

    @Override
    public void print(String line) {
      note(line);
    }
  }
}
