package dev.frontis.plugins.versions.deploy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a front end was asked to deploy.
 *
 * @param version the version to publish; without one, the site is published alone
 * @param properties each as KEY=VALUE, for the version's entry in the list
 * @param delete the versions and aliases to take off the branch
 * @param defaultVersion the version or alias to which the top of the branch is to lead
 * @param build false to change only the aliases, the title or the properties of the version
 * @param replace whether what is in the way on the branch may go
 * @param settings those of {@code deploy} in the config that were given here, such as "branch"
 */
public record Request(
    @Nullable String version,
    List<String> aliases,
    @Nullable String title,
    List<String> properties,
    List<String> delete,
    @Nullable String defaultVersion,
    @Nullable String message,
    boolean list,
    boolean build,
    boolean replace,
    boolean push,
    Map<String, String> settings) {

  /** Returns the request to list the versions. */
  public static Request toList(Map<String, String> settings) {
    List<String> none = List.of();
    return new Request(
        null, none, null, none, none, null, null, true, true, false, false, settings);
  }

  /** Returns what is wrong with the request itself, whatever the branch holds. */
  public Optional<String> contradiction() {
    if (version == null
        && (!aliases.isEmpty() || title != null || !properties.isEmpty() || !build)) {
      return Optional.of("--alias, --title, --property and --no-build need --as VERSION");
    }
    if (list && (version != null || !delete.isEmpty() || defaultVersion != null || push)) {
      return Optional.of("--list changes nothing, so it goes with no option that does");
    }
    if (version != null && (delete.contains(version) || aliases.contains(version))) {
      return Optional.of("\"" + version + "\" cannot be published and also deleted or an alias");
    }
    return properties.stream()
        .filter(property -> property.indexOf('=') < 1)
        .map(property -> "the property \"" + property + "\" must be written as KEY=VALUE")
        .findFirst();
  }

  boolean isWholeSite() {
    return version == null && delete.isEmpty() && defaultVersion == null && !list;
  }
}
