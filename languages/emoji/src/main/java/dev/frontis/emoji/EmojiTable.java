package dev.frontis.emoji;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import net.fellbaum.jemoji.Emoji;
import net.fellbaum.jemoji.EmojiManager;

/**
 * Writes the table that {@link EmojiNames} reads. The library takes half a second to load its own
 * list, so Maven runs this once, when Frontis is built.
 */
public final class EmojiTable {
  private EmojiTable() {}

  public static void main(String[] file) throws IOException {
    Files.write(Path.of(file[0]), make());
  }

  /** Returns sorted lines of a name, GitHub's emoji and Discord's, with a space after each. */
  static byte[] make() {
    Set<String> lines = new TreeSet<>();
    for (Emoji emoji : EmojiManager.getAllEmojis()) {
      for (String alias : emoji.getAllAliases()) {
        String name = alias.replace(":", "");
        if (name.matches("[a-z0-9_+-]+")) {
          String github =
              EmojiManager.getByGithubAlias(":" + name + ":").map(Emoji::getEmoji).orElse("");
          String discord =
              EmojiManager.getByDiscordAlias(":" + name + ":").map(Emoji::getEmoji).orElse("");
          lines.add(name + " " + github + " " + discord + " \n");
        }
      }
    }
    return String.join("", lines).getBytes(UTF_8);
  }
}
