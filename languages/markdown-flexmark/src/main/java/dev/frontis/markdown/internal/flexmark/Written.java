package dev.frontis.markdown.internal.flexmark;

import com.vladsch.flexmark.util.ast.DoNotLinkDecorate;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.extend.Part;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A span of an added syntax, or the HTML or text that a span or a block wrote. */
final class Written extends Node implements DoNotLinkDecorate {
  final List<Part> parts;

  /** The part that this stands for; null for a whole span, whose children are what it wrote. */
  final @Nullable Part part;

  Written(BasedSequence source, List<Part> parts, @Nullable Part part) {
    super(source);
    this.parts = parts;
    this.part = part;
  }

  @Override
  public BasedSequence[] getSegments() {
    return EMPTY_SEGMENTS;
  }
}
