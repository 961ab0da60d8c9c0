package dev.frontis.engine.internal.write;

import dev.frontis.api.Diagnostic;
import java.util.List;

/**
 * What a build did to its destination.
 *
 * @param written the outputs that were new or different, in no order
 */
public record Changes(List<String> written, int unchanged, int removed, List<Diagnostic> warnings) {
  public static final Changes NONE = new Changes(List.of(), 0, 0, List.of());
}
