package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.sequence.BasedSequence;

/** The definition of a footnote, which holds blocks. */
public final class Footnote extends Block {
  private final String name;

  Footnote(String name) {
    this.name = name;
  }

  /** The label as it was written. */
  public String name() {
    return name;
  }

  @Override
  public BasedSequence[] getSegments() {
    return EMPTY_SEGMENTS;
  }
}
