package dev.frontis.plugins.sass;

import dev.frontis.api.Diagnostic;
import java.util.List;

/** A style sheet's CSS, its source map, and what it said with {@code @warn}. */
record Compiled(String css, String map, List<Diagnostic> warnings) {}
