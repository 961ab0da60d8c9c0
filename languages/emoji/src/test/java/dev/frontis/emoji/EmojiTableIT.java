package dev.frontis.emoji;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EmojiTableIT {
  /** Without it, names would still be found, but slowly. */
  @Test
  void theJarHoldsTheTable() {
    assertThat(EmojiNames.class.getResourceAsStream("names.txt"))
        .hasBinaryContent(EmojiTable.make());
  }
}
