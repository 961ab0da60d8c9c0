package dev.frontis.plugins.versions.deploy;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The list of versions before and after a request. Working it out needs no build and changes
 * nothing, so a mistake is found before the site is built.
 *
 * @param removed the folders that go
 * @param published the version that the request names
 */
record Revision(
    VersionList before, VersionList after, List<String> removed, Optional<Version> published) {

  static Revision of(Request request, Contents contents) {
    VersionList before = contents.versions();
    List<String> removed = new ArrayList<>();
    for (String name : request.delete()) {
      Version version = before.require(name);
      removed.addAll(version.name().equals(name) ? version.names() : List.of(name));
    }
    VersionList after = before.without(removed);
    Version version = null;
    if (request.version() != null) {
      version = revise(request.version(), request, after);
      requireRoom(version, before, contents.folder(), request.replace());
      after = after.with(version);
    }
    if (request.defaultVersion() != null) {
      after.require(request.defaultVersion());
    }
    // The list is anyone's to edit, and may name one of the branch's own files.
    removed.removeIf(name -> !FolderNames.isHarmless(name));
    return new Revision(before, after, removed, Optional.ofNullable(version));
  }

  private static Version revise(String name, Request request, VersionList list) {
    Version version =
        request.build() ? list.find(name).orElse(Version.named(name)) : list.require(name);
    if (request.build() && !version.name().equals(name)) {
      throw Refusal.of(
          "\"%s\" is an alias of %s, so it cannot be a version".formatted(name, version.name()),
          "publish with --as VERSION --alias %s, or first use --delete %s".formatted(name, name));
    }
    for (String alias : request.aliases()) {
      if (list.find(alias).filter(other -> other.name().equals(alias)).isPresent()) {
        throw Refusal.of(
            "\"" + alias + "\" is a version, so it cannot be an alias",
            "to give up that version, add --delete " + alias);
      }
    }
    List<String> aliases = new ArrayList<>(version.aliases());
    aliases.addAll(request.aliases());
    version = version.withAliases(aliases);
    if (request.title() != null) {
      version = version.with("title", request.title());
    }
    for (String property : request.properties()) {
      String[] parts = property.split("=", 2);
      Map<String, Object> one = Collections.singletonMap(parts[0], value(parts[1]));
      version = version.with("properties", Loose.merge(version.properties(), one));
    }
    return version;
  }

  /** Reads JSON, and takes anything else for text. */
  private static @Nullable Object value(String written) {
    try (Plugins builtIn = Plugins.load(Revision.class.getClassLoader(), List.of())) {
      return builtIn.loaders().readData("property.json", written).value();
    } catch (DiagnosticException e) {
      return written;
    }
  }

  private static void requireRoom(
      Version version, VersionList listed, Map<String, Entry> folder, boolean replace) {
    Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    folder.keySet().forEach(name -> spellings.put(name, name));
    for (String name : version.names()) {
      // mike allows more names, and those that it published can be published again.
      if (listed.find(name).isPresent() && FolderNames.isHarmless(name)) {
        continue;
      }
      FolderNames.requirePlain(name, name.equals(version.name()) ? "a version" : "an alias");
      String taken = spellings.put(name, name);
      if (taken != null && !taken.equals(name)) {
        throw Refusal.of(
            "\"%s\" and \"%s\" would be one folder on Windows and macOS".formatted(name, taken),
            "choose another name");
      }
      if (taken != null && !replace) {
        throw Refusal.of(
            "the branch has \"" + name + "\", which " + VersionList.FILE + " does not list",
            "choose another name, or add --replace to overwrite it");
      }
    }
  }
}
