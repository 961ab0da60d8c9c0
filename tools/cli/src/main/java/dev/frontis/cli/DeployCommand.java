package dev.frontis.cli;

import dev.frontis.api.text.Loose;
import dev.frontis.cli.options.SiteOptions;
import dev.frontis.cli.terminal.Terminal;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import dev.frontis.plugins.versions.deploy.Deployment;
import dev.frontis.plugins.versions.deploy.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = DeployCommand.NAME,
    description = "Build a site or a version of it, and commit it to a branch.",
    footer = {
      "  frontis deploy --push                            one site, on gh-pages",
      "  frontis deploy --as 2.0 --alias latest --push    a version, beside the others",
      "  frontis deploy --set-default latest              where the top of the site leads",
      "  frontis deploy --list                            the versions on the branch"
    })
final class DeployCommand implements Callable<Integer> {
  static final String NAME = "deploy";

  @Option(names = "--as", paramLabel = "VERSION", description = "Publish as this version.")
  @Nullable String version;

  @Option(
      names = "--alias",
      paramLabel = "NAME",
      split = ",",
      description = "Give the version this name too, such as latest.")
  List<String> aliases = new ArrayList<>();

  @Option(names = "--push", description = "Fetch the branch first, and push it. Never forces.")
  boolean push;

  @Option(names = "--title", paramLabel = "TEXT", description = "What the switch calls it.")
  @Nullable String title;

  @Option(
      names = "--property",
      paramLabel = "KEY=VALUE",
      description = "Note this in versions.json, such as hidden=true.")
  List<String> properties = new ArrayList<>();

  @Option(
      names = "--no-build",
      description = "Change only a version's aliases, title or properties.")
  boolean noBuild;

  @Option(names = "--list", description = "List the versions on the branch.")
  boolean list;

  @Option(
      names = "--delete",
      paramLabel = "NAME",
      split = ",",
      description = "Take this version or alias off the branch.")
  List<String> delete = new ArrayList<>();

  @Option(
      names = "--set-default",
      paramLabel = "NAME",
      description = "Make the top of the site lead to this version or alias.")
  @Nullable String defaultVersion;

  @Option(names = "--branch", paramLabel = "NAME", description = "The branch (default: gh-pages).")
  @Nullable String branch;

  @Option(names = "--remote", paramLabel = "NAME", description = "The remote (default: origin).")
  @Nullable String remote;

  @Option(
      names = "--prefix",
      paramLabel = "DIR",
      description = "Publish in this folder of the branch.")
  @Nullable String prefix;

  @Option(
      names = "--alias-type",
      paramLabel = "TYPE",
      description = "What an alias is: symlink (default), redirect or copy.")
  @Nullable String aliasType;

  @Option(
      names = {"-m", "--message"},
      paramLabel = "TEXT",
      description = "The message of the commit.")
  @Nullable String message;

  @Option(names = "--replace", description = "Overwrite versions or folders that are in the way.")
  boolean replace;

  @Mixin SiteOptions options = new SiteOptions();

  @Spec CommandSpec spec = CommandSpec.create();

  private final Terminal terminal;

  DeployCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    BuildOptions site = options.toBuilder(terminal, "production").build();
    if (options.site != null && !options.safe) {
      List<String> arguments = new ArrayList<>(spec.commandLine().getParseResult().originalArgs());
      arguments.remove(NAME);
      arguments.remove(spec.positionalParameters().get(0).originalStringValues().get(0));
      OptionalInt status = Commands.runPlugin(site, NAME, arguments, terminal);
      if (status.isPresent()) {
        return status.getAsInt();
      }
    }
    Request request = request();
    String wrong =
        options.destination != null
            ? "deploy builds in a folder of its own, so it takes no destination"
            : request.contradiction().orElse(null);
    if (wrong != null) {
      throw new ParameterException(spec.commandLine(), wrong);
    }
    Deployment.run(
        request, site.site(), Frontis.config(site), site.safe(), new Builds(site, terminal));
    return 0;
  }

  private Request request() {
    Map<String, String> settings = new HashMap<>();
    settings.computeIfAbsent("branch", key -> branch);
    settings.computeIfAbsent("remote", key -> remote);
    settings.computeIfAbsent("prefix", key -> prefix);
    settings.computeIfAbsent("alias_type", key -> aliasType);
    return new Request(
        version,
        aliases,
        title,
        properties,
        delete,
        defaultVersion,
        message,
        list,
        !noBuild,
        replace,
        push,
        settings);
  }

  private record Builds(BuildOptions site, Terminal terminal) implements Deployment.FrontEnd {
    @Override
    public boolean build(Map<String, Object> overrides, Path destination) {
      BuildOptions.Builder builder = site.toBuilder().destination(destination);
      Loose.merge(site.overrides(), overrides).forEach(builder::set);
      BuildResult result = Frontis.build(builder.build());
      terminal.report(result.diagnostics());
      BuildReport.printSkipped(result.skipped(), terminal);
      return result.succeeded();
    }

    @Override
    public void clean(Path destination) {
      Frontis.clean(site.toBuilder().destination(destination).build());
    }

    @Override
    public void note(String line) {
      terminal.note(line);
    }

    @Override
    public void print(String line) {
      terminal.out().print(Terminal.harmless(line) + "\n");
      terminal.out().flush();
    }
  }
}
