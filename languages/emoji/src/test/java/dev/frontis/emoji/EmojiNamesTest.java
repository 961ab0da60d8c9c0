package dev.frontis.emoji;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.fellbaum.jemoji.Emoji;
import net.fellbaum.jemoji.EmojiManager;
import org.junit.jupiter.api.Test;

class EmojiNamesTest {
  @Test
  void agreesWithTheLibraryOnEveryNameAndItsNeighbours() {
    List<String> names =
        EmojiManager.getAllEmojis().stream()
            .flatMap(emoji -> emoji.getAllAliases().stream())
            .map(alias -> alias.replace(":", ""))
            .filter(name -> name.matches("[a-z0-9_+-]{2,}"))
            .toList();
    assertThat(names).hasSizeGreaterThan(3000);
    for (String known : names) {
      for (String name : List.of(known, known + "_", known.substring(0, known.length() - 1))) {
        String alias = ":" + name + ":";
        assertThat(List.of(EmojiNames.github(name), EmojiNames.discord(name)))
            .as(alias)
            .containsExactly(
                EmojiManager.getByGithubAlias(alias).map(Emoji::getEmoji).orElse(""),
                EmojiManager.getByDiscordAlias(alias).map(Emoji::getEmoji).orElse(""));
      }
    }
  }

  @Test
  void aNameBeforeOrAfterAllOthersIsUnknown() {
    assertThat(EmojiNames.github("tada")).isEqualTo("\uD83C\uDF89");
    assertThat(List.of("", "+", "zzzzz")).map(EmojiNames::github).containsOnly("");
  }
}
