package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import dev.frontis.markdown.internal.inline.Attributes;
import dev.frontis.markdown.internal.inline.Definitions;
import java.util.Map;

/**
 * A document as blocks, with what their inline content may refer to.
 *
 * @param source the text, in which every line ends with a line feed
 * @param footnotes by the normal form of their labels
 * @param attributes those that were given on lines of their own, by block
 */
@SuppressWarnings("ArrayRecordComponent") // A copy of the source for each reader would cost.
public record Tree(
    char[] source,
    Document root,
    Definitions definitions,
    Map<String, Footnote> footnotes,
    Map<Node, Attributes> attributes) {}
