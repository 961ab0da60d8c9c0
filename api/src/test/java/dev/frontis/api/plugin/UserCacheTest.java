package dev.frontis.api.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UserCacheTest {
  private final Path home = Path.of("home").toAbsolutePath();
  private final Path other = Path.of("other").toAbsolutePath();

  @Test
  void theVariablesComeFirst() {
    assertThat(UserCache.folder(Map.of("FRONTIS_CACHE", "other", "XDG_CACHE_HOME", "" + home)))
        .contains(other);
    assertThat(UserCache.folder(Map.of("FRONTIS_CACHE", "", "XDG_CACHE_HOME", "" + other)))
        .contains(other.resolve("frontis"));
    assertThat(UserCache.folder(Map.of("FRONTIS_CACHE", "off", "HOME", "" + home))).isEmpty();
  }

  @Test
  void eachSystemHasItsUsualPlace() {
    assertThat(UserCache.folder(Map.of("HOME", "" + home, "XDG_CACHE_HOME", "x"), "Linux", "?"))
        .contains(home.resolve(".cache/frontis"));
    assertThat(UserCache.folder(Map.of(), "Mac OS X", "" + home))
        .contains(home.resolve("Library/Caches/frontis"));
    assertThat(UserCache.folder(Map.of("LOCALAPPDATA", "" + other), "Windows 11", "" + home))
        .contains(other.resolve("frontis"));
    assertThat(UserCache.folder(Map.of(), "Linux", "?")).isEmpty();
  }
}
