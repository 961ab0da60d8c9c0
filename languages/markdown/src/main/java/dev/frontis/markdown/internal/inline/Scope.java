package dev.frontis.markdown.internal.inline;

import dev.frontis.markdown.internal.extend.Calls;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the inline content of one text may refer to.
 *
 * @param footnotes the normal forms of the labels
 */
public record Scope(
    InlineSyntax syntax,
    Definitions definitions,
    Set<String> footnotes,
    @Nullable Calls calls,
    LineCounter lines) {}
