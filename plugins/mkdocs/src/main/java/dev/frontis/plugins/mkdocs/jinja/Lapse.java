package dev.frontis.plugins.mkdocs.jinja;

import dev.frontis.api.Diagnostic;

/**
 * A name or a {@code {{ tag }}} that has no value.
 *
 * @param problem says why, and for a tag at which line
 * @param failed whether Jinja would have stopped here, which it does not for an unknown name
 */
public record Lapse(Diagnostic problem, boolean failed) {}
