package dev.frontis.api.plugin;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the folder in which Frontis keeps what all of a user's sites share, such as installed
 * themes and unpacked programs. Keep your files in a subfolder, and expect other processes to use
 * it at the same time and the user to delete it.
 */
public final class UserCache {
  private UserCache() {}

  /**
   * Returns the folder, which may not exist yet. It is {@code FRONTIS_CACHE}, or else {@code
   * frontis} in {@code XDG_CACHE_HOME}, or else {@code frontis} in the system's usual place: {@code
   * ~/.cache}, {@code ~/Library/Caches} or {@code %LOCALAPPDATA%}.
   *
   * @return empty if {@code FRONTIS_CACHE} is "off", or the user has no home folder
   */
  public static Optional<Path> folder() {
    return folder(System.getenv());
  }

  /** Returns the {@link #folder()} that the given environment variables lead to. */
  public static Optional<Path> folder(Map<String, String> environment) {
    return folder(
        environment, System.getProperty("os.name", ""), System.getProperty("user.home", ""));
  }

  static Optional<Path> folder(Map<String, String> environment, String system, String userHome) {
    String named = environment.getOrDefault("FRONTIS_CACHE", "");
    if (named.equals("off")) {
      return Optional.empty();
    }
    if (!named.isEmpty()) {
      return Optional.of(Path.of(named).toAbsolutePath().normalize());
    }
    Optional<Path> base = absolute(environment.getOrDefault("XDG_CACHE_HOME", ""));
    if (base.isEmpty()) {
      base = usualPlace(environment, system, userHome);
    }
    return base.map(folder -> folder.resolve("frontis"));
  }

  private static Optional<Path> usualPlace(
      Map<String, String> environment, String system, String userHome) {
    if (system.startsWith("Windows")) {
      return absolute(environment.getOrDefault("LOCALAPPDATA", ""))
          .or(() -> absolute(userHome).map(home -> home.resolve("AppData/Local")));
    }
    // Java takes the home folder from the list of users, which a container's user is often not in.
    return absolute(environment.getOrDefault("HOME", ""))
        .or(() -> absolute(userHome))
        .map(home -> home.resolve(system.startsWith("Mac") ? "Library/Caches" : ".cache"));
  }

  private static Optional<Path> absolute(String path) {
    return Optional.of(Path.of(path)).filter(Path::isAbsolute);
  }
}
