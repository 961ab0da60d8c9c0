package dev.frontis.plugins.versions.deploy;

import dev.frontis.api.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds, changes and deletes versions, and leaves all else on the branch as it is. */
final class Versions implements Change {
  private final DeploySettings settings;
  private final Request request;
  private final Trees trees;
  private final Scratch scratch;
  private final DeploySettings.AliasType aliasType;
  private final String template;
  private final @Nullable Entry built;

  Versions(
      DeploySettings settings,
      Trees trees,
      Scratch scratch,
      Deployment.FrontEnd frontEnd,
      Contents contents)
      throws IOException {
    this.settings = settings;
    this.trees = trees;
    this.scratch = scratch;
    request = settings.request();
    aliasType = settings.aliasType();
    template = settings.redirectTemplate();
    VersionList versions = Revision.of(request, contents).after();
    String name = request.version();
    if (name != null && request.build()) {
      Path site = scratch.build(settings.overridesFor(name, versions), frontEnd);
      leadToNewest(site, name, versions, contents);
      built = trees.copy(site);
    } else {
      built = null;
    }
  }

  private void leadToNewest(Path site, String name, VersionList versions, Contents contents)
      throws IOException {
    String folder = versions.newest(settings.newest()).orElse(name);
    String newest = versions.require(folder).name();
    // The pages of such an alias lead back here, and a search engine would go round in a circle.
    if (aliasType == DeploySettings.AliasType.REDIRECT) {
      folder = newest;
    }
    if (!folder.equals(name)) {
      Set<String> files = contents.filesOf(newest).keySet();
      new CanonicalLinks(
              settings.host() + settings.servedAt(versions, name) + "/",
              settings.host() + settings.servedAt(versions, folder) + "/",
              path -> newest.equals(name) || files.contains(path))
          .rewrite(site);
    }
  }

  @Override
  public String summary() {
    List<String> parts = new ArrayList<>();
    if (request.version() != null) {
      parts.add(
          (request.build() ? "publish " : "change ")
              + request.version()
              + (request.aliases().isEmpty() ? "" : " as " + String.join(", ", request.aliases())));
    }
    if (!request.delete().isEmpty()) {
      parts.add("delete " + String.join(", ", request.delete()));
    }
    if (request.defaultVersion() != null) {
      parts.add("make " + request.defaultVersion() + " the default");
    }
    String text = String.join("; ", parts);
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  @Override
  public List<String> apply(Contents contents) throws IOException {
    Revision revision = Revision.of(request, contents);
    List<String> notes = new ArrayList<>();
    revision.removed().forEach(contents.folder()::remove);
    if (revision.published().isPresent()) {
      Version version = revision.published().get();
      place(version, contents);
      // Later on, a domain that is missing may have been given up.
      if (built != null && revision.before().all().isEmpty()) {
        contents.adoptDomainOf(built);
      }
      for (String alias : request.aliases()) {
        revision
            .before()
            .find(alias)
            .filter(old -> !old.name().equals(version.name()))
            .ifPresent(
                old ->
                    notes.add(
                        "Moved %s from %s to %s.".formatted(alias, old.name(), version.name())));
      }
    }
    contents.setVersions(revision.after());
    if (request.defaultVersion() != null) {
      contents.setDefault(request.defaultVersion(), template);
    }
    String current = contents.defaultVersion().orElse(null);
    if (!contents.hasIndex()) {
      notes.add("The top of the site leads to no version; choose one with --set-default NAME.");
    } else if (current != null && !contents.folder().containsKey(current)) {
      notes.add("The default, " + current + ", is gone; choose another with --set-default NAME.");
    }
    return notes;
  }

  private void place(Version version, Contents contents) throws IOException {
    if (built != null) {
      contents.folder().put(version.name(), built);
      contents.markAsBuilt();
    }
    for (String alias : built == null ? request.aliases() : version.aliases()) {
      Entry target = contents.folder().get(version.name());
      if (target == null) {
        throw Refusal.of(
            "the branch has no folder for " + version.name(), "publish that version again");
      }
      contents
          .folder()
          .put(
              alias,
              switch (aliasType) {
                case SYMLINK -> trees.write(Entry.LINK, version.name());
                case COPY -> target;
                case REDIRECT -> redirectsTo(version.name(), target);
              });
    }
  }

  private Entry redirectsTo(String version, Entry target) throws IOException {
    Path folder = Files.createTempDirectory(scratch.folder(), "alias");
    for (String path : trees.files(target.id()).keySet()) {
      Path file = folder.resolve(path).normalize();
      if (Names.isHtml(path) && file.startsWith(folder)) {
        String up = "../".repeat(path.split("/", -1).length);
        Files.createDirectories(file.resolveSibling(""));
        Files.writeString(file, Redirects.page(template, up + version + "/" + path));
      }
    }
    return trees.copy(folder);
  }
}
