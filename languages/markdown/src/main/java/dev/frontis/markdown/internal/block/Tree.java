package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import dev.frontis.markdown.internal.LimitException;
import dev.frontis.markdown.internal.extend.Origin;
import dev.frontis.markdown.internal.inline.Attributes;
import java.util.Map;

/**
 * A text as blocks: the whole document, or Markdown inside a block of an added syntax.
 *
 * @param source the text, in which every line ends with a line feed
 * @param attributes those that were given on lines of their own, by block
 */
@SuppressWarnings("ArrayRecordComponent") // A copy of the source for each reader would cost.
public record Tree(
    char[] source,
    Document root,
    Map<Node, Attributes> attributes,
    Origin origin,
    Reading reading) {
  /** Gives a failure in this text the line that it has in the whole document. */
  public LimitException placed(LimitException failure) {
    return reading.placed(failure, origin);
  }
}
