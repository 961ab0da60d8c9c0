package dev.frontis.gemfile.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A gem as a Gemfile or another gem asks for it.
 *
 * @param requirements such as "~> 2.5"; one that is computed is left out
 * @param source its own, from an option or a block; null if it has only the Gemfile's global ones
 */
public record GemRequest(
    String name,
    List<String> requirements,
    List<String> groups,
    List<String> platforms,
    @Nullable GemSource source) {

  public static GemRequest of(String name, List<String> requirements) {
    return new GemRequest(name, requirements, List.of(), List.of(), null);
  }

  /** Returns whether only tests, tools or other platforms than JRuby use the gem. */
  public boolean isIdle() {
    return (!groups.isEmpty() && List.of("test", "development").containsAll(groups))
        || (!platforms.isEmpty() && !String.join(" ", platforms).contains("jruby"));
  }
}
