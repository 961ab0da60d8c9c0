package dev.frontis.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LockedTest {
  @Test
  void findsTheOptionalPluginsAndNoOthers() {
    String lock =
        "frontis.lock 1\r\n# plugin images\r\ngem plugin version=1\r\n"
            + "plugin asciidoc\r\nplugin example:tea version=1\r\n plugin\truby";
    assertThat(Locked.artifacts(lock))
        .containsExactly("frontis-plugin-asciidoc", "frontis-plugin-ruby");
  }
}
