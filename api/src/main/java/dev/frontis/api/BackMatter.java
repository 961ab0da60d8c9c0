package dev.frontis.api;

import dev.frontis.api.internal.Lines;

/** Finds the block at the end of a file, and offers it to the loaders as if it stood at the top. */
final class BackMatter {
  private static final String END = "__END__";

  private BackMatter() {}

  static Document read(Source file) {
    String text = file.text();
    int start = afterMarker(file);
    if (start < 0) {
      start = betweenFences(file);
    }
    Document inside = file.inside;
    if (start < 0 || inside == null) {
      return new Document(file, null, new Result(text, FrontMatter.empty(), 0), 1);
    }
    Result block = inside.result();
    Result result = new Result(text.substring(0, start), block.frontMatter(), block.lineCount());
    return new Document(file, inside.claimant, result, 1);
  }

  /** Reads what follows a line of __END__ and returns where that line starts, or -1. */
  private static int afterMarker(Source file) {
    String text = file.text();
    int at = text.indexOf(END);
    while (at >= 0
        && !((at == 0 || text.charAt(at - 1) == '\n')
            && Lines.isBlankFrom(text, at + END.length()))) {
      at = text.indexOf(END, at + 1);
    }
    if (at < 0) {
      return -1;
    }
    Source rest = file.slice(Lines.next(text, at), text.length());
    boolean fenced = Claims.firstLikely(rest) != null;
    String first = rest.text().strip().lines().findFirst().orElse("");
    if (fenced && (!first.equals("---") || isClosed(rest.text()))) {
      file.inside = Claims.first(rest);
    } else {
      // Bare YAML gets fences: the first in place of the marker, or of its own opening dashes.
      int opener = fenced ? text.length() - rest.text().length() + rest.start() : at;
      String yaml = text.substring(Lines.next(text, opener));
      String closer = yaml.isEmpty() || yaml.endsWith("\n") ? "---\n" : "\n---\n";
      file.inside = Claims.first(file.slice(opener, opener).withText("---\n" + yaml + closer));
    }
    if (file.inside != null && !file.inside.content().isBlank()) {
      String after = file.inside.content().stripLeading();
      throw new DiagnosticException(
          file.error(text.length() - after.length(), "there is text after the back matter")
              .withHint("move it above " + END));
    }
    return at;
  }

  private static boolean isClosed(String yaml) {
    return yaml.strip().lines().skip(1).map(String::stripTrailing).anyMatch(BackMatter::closesYaml);
  }

  private static boolean closesYaml(String line) {
    return line.equals("---") || line.equals("...");
  }

  /** Reads the block that the file's last line closes and returns where it starts, or -1. */
  private static int betweenFences(Source file) {
    String text = file.text();
    int end = text.stripTrailing().length();
    int last = Lines.start(text, end);
    String closer = text.substring(last, end);
    if (closer.isEmpty() || closer.chars().anyMatch(Character::isLetterOrDigit)) {
      return -1;
    }
    String opener = closer.equals("...") ? "---" : closer.equals("}") ? "{" : closer;
    int start = text.lastIndexOf("\n" + opener, last - 2) + 1;
    if (start == last || !text.startsWith(opener, start) || start < bodyStart(file)) {
      return -1;
    }
    file.inside = Claims.first(file.slice(start, text.length()));
    return file.inside != null && file.inside.content().isBlank() ? start : -1;
  }

  /** The fence that closes front matter must not be taken for one that opens back matter. */
  private static int bodyStart(Source file) {
    Document front = Claims.first(file.fresh());
    return front == null || front.content().isBlank()
        ? 0
        : file.text().length() - front.content().length();
  }
}
