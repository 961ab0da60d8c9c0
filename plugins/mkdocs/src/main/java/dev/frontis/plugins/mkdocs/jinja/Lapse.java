package dev.frontis.plugins.mkdocs.jinja;

import dev.frontis.api.Diagnostic;

/**
 * A {@code {{ tag }}} that was left in the text since it has no value.
 *
 * @param problem says why, at the tag's line
 * @param failed whether Jinja would have stopped here, which it does not for an unknown name
 */
public record Lapse(Diagnostic problem, boolean failed) {}
