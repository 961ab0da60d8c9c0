package dev.frontis.markdown.internal.inline;

import dev.frontis.markdown.internal.extend.Calls;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the inline content of one text may refer to.
 *
 * @param footnotes each label as its definition spells it, by its normal form
 */
public record Scope(
    InlineSyntax syntax,
    Definitions definitions,
    Map<String, String> footnotes,
    @Nullable Calls calls,
    LineCounter lines) {}
