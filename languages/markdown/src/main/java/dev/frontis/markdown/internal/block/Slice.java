package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.DataKeyBase;
import com.vladsch.flexmark.util.sequence.BasedSequenceImpl;
import com.vladsch.flexmark.util.sequence.Range;
import org.jspecify.annotations.Nullable;

/**
 * A range of the source. flexmark's own sequences check bounds twice and call through an interface
 * for each character, and hide the array from code that could scan it directly.
 */
@SuppressWarnings("unchecked") // Inherited from flexmark's getBuilder().
class Slice extends BasedSequenceImpl {
  final char[] text;
  final int start;
  final int end;

  Slice(char[] text, int start, int end) {
    super(0);
    this.text = text;
    this.start = start;
    this.end = end;
  }

  @Override
  public int length() {
    return end - start;
  }

  @Override
  public char charAt(int index) {
    return text[start + index];
  }

  @Override
  public Slice subSequence(int from, int to) {
    return new Slice(text, start + from, start + to);
  }

  @Override
  public Slice baseSubSequence(int from, int to) {
    return new Slice(text, from, to);
  }

  @Override
  public Object getBase() {
    return text;
  }

  @Override
  public Slice getBaseSequence() {
    return new Slice(text, 0, text.length);
  }

  @Override
  public int getStartOffset() {
    return start;
  }

  @Override
  public int getEndOffset() {
    return end;
  }

  @Override
  public int getIndexOffset(int index) {
    return start + index;
  }

  @Override
  public Range getSourceRange() {
    return Range.of(start, end);
  }

  @Override
  public int getOptionFlags() {
    return 0;
  }

  @Override
  public boolean allOptions(int options) {
    return false;
  }

  @Override
  public boolean anyOptions(int options) {
    return false;
  }

  @Override
  public <T> T getOption(DataKeyBase<T> key) {
    return key.get(null);
  }

  @Override
  public @Nullable DataHolder getOptions() {
    return null;
  }

  @Override
  public String toString() {
    return new String(text, start, end - start);
  }
}
