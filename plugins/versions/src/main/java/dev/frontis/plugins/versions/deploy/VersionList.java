package dev.frontis.plugins.versions.deploy;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Json;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code versions.json} holds, with the newest version first. */
record VersionList(List<Version> all) {
  static final String FILE = "versions.json";

  VersionList {
    all = all.stream().sorted((a, b) -> VersionOrder.compare(a.name(), b.name())).toList();
  }

  /** Reads the file. To take a damaged one for empty would drop every version from the list. */
  static VersionList read(byte[] json) {
    String hint = "mend it on the branch; nothing was changed";
    Object value;
    try (Plugins builtIn = Plugins.load(VersionList.class.getClassLoader(), List.of())) {
      value = builtIn.loaders().readData(FILE, json).value();
    } catch (DiagnosticException e) {
      throw new DiagnosticException(e.diagnostic().withHint(hint), e);
    }
    List<Version> all = new ArrayList<>();
    if (value instanceof List<?> items) {
      items.forEach(item -> all.add(new Version(Loose.map(item))));
    }
    if (!(value instanceof List<?>) || all.stream().anyMatch(it -> it.name().isEmpty())) {
      throw Refusal.of("the branch's " + FILE + " is not a list of versions", hint);
    }
    return new VersionList(all);
  }

  String toJson() {
    return Json.of(all.stream().map(Version::fields).toList(), true, VersionList::scalar) + "\n";
  }

  /** mike writes ASCII, and so may read the file in any encoding that its machine has. */
  private static String scalar(Object value) {
    String json = value instanceof String text ? Escapes.json(text) : Json.of(value);
    return json.chars()
        .mapToObj(c -> c < 0x7f ? Character.toString(c) : "\\u%04x".formatted(c))
        .collect(Collectors.joining());
  }

  /** Finds the version that has a name or an alias. */
  Optional<Version> find(String name) {
    return all.stream().filter(it -> it.names().contains(name)).findFirst();
  }

  Version require(String name) {
    List<String> names = all.stream().flatMap(it -> it.names().stream()).toList();
    return find(name)
        .orElseThrow(
            () ->
                Refusal.of(
                    "there is no version or alias \"" + name + "\" on the branch",
                    names.isEmpty()
                        ? "publish one with --as VERSION"
                        : "it has " + String.join(", ", names)));
  }

  /** Adds or replaces a version, which takes its aliases from the versions that had them. */
  VersionList with(Version version) {
    List<Version> changed = new ArrayList<>(without(version.names()).all);
    // Versions that sort alike, such as 1 and 1.0, keep their places.
    int place = all.stream().map(Version::name).toList().indexOf(version.name());
    changed.add(place < 0 ? changed.size() : Math.min(place, changed.size()), version);
    return new VersionList(changed);
  }

  /** Leaves out the versions and the aliases that have these names. */
  VersionList without(List<String> names) {
    List<Version> kept = new ArrayList<>();
    for (Version version : all) {
      List<String> aliases = new ArrayList<>(version.aliases());
      if (!names.contains(version.name())) {
        kept.add(aliases.removeAll(names) ? version.withAliases(aliases) : version);
      }
    }
    return new VersionList(kept);
  }

  /** Returns the folder of the version that readers should use; the switch's script agrees. */
  Optional<String> newest(List<String> preferred) {
    Stream<String> releases =
        all.stream()
            .filter(it -> !Loose.flag(it.properties().get("hidden"), false))
            .map(Version::name)
            .filter(VersionOrder::isRelease);
    return Stream.of(preferred.stream(), Stream.of("latest", "stable"), releases)
        .flatMap(names -> names)
        .filter(name -> find(name).isPresent())
        .findFirst();
  }
}
