package dev.frontis.liquid;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code forloop} variable. */
final class ForLoop extends LoopState {
  private final String name;
  private final @Nullable ForLoop parent;

  ForLoop(String name, int length, @Nullable ForLoop parent) {
    super(length);
    this.name = name;
    this.parent = parent;
  }

  @Override
  List<String> ownKeys() {
    return List.of("name", "parentloop");
  }

  @Override
  @Nullable Object own(String key) {
    return switch (key) {
      case "name" -> name;
      case "parentloop" -> parent;
      default -> null;
    };
  }

  @Override
  public String toString() {
    return "Liquid::ForloopDrop";
  }
}
