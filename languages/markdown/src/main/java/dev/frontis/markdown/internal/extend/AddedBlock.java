package dev.frontis.markdown.internal.extend;

import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;

/** The place of a block of an added syntax in flexmark's tree. */
public final class AddedBlock extends Block {
  private final OpenBlock source;

  AddedBlock(OpenBlock source) {
    this.source = source;
  }

  public OpenBlock source() {
    return source;
  }

  /** The origin of one of this block's parts, given that of the text which holds the block. */
  public Origin originOf(Part part, Origin outer) {
    int around = -1;
    for (Node node = getParent(); node != null; node = node.getParent()) {
      around++;
    }
    Origin origin = outer.inside(part, source.line(), around);
    return source.isIndented() ? origin.awayFromMargin() : origin;
  }

  @Override
  public BasedSequence[] getSegments() {
    return EMPTY_SEGMENTS;
  }
}
