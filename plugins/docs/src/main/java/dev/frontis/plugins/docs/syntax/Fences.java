package dev.frontis.plugins.docs.syntax;

/** Follows a block's lines in and out of fenced code, where no line closes the block. */
public final class Fences {
  private String open = "";

  /** Returns whether the next line is code, or one of the fences around code. */
  public boolean isCode(String line) {
    String text = line.strip();
    int run = 0;
    while (run < text.length() && text.charAt(run) == text.charAt(0)) {
      run++;
    }
    if (!open.isEmpty()) {
      open = run == text.length() && text.startsWith(open) ? "" : open;
      return true;
    }
    if (text.startsWith("~~~") || (text.startsWith("```") && text.indexOf('`', run) < 0)) {
      open = text.substring(0, run);
    }
    return !open.isEmpty();
  }
}
