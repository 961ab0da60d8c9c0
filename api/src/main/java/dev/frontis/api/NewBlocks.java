package dev.frontis.api;

import java.util.List;
import java.util.stream.Stream;

/** Gives a file its first block, unless that would spoil the file. */
final class NewBlocks {
  private NewBlocks() {}

  static String add(Document document, FrontMatter values) {
    Source file = document.source.fresh();
    String text = file.text();
    refuseUnfit(document);
    WritingLoader writer = firstWriter(file);
    String block = Edits.guarded(writer, file, () -> writer.write(values, WriteStyle.BLOCK));
    boolean code = !wrapped(file, block).equals(block);
    if (file.settings.back()) {
      if (code && !List.of("rb", "pl").contains(file.extension())) {
        throw refusal(
            "back matter would spoil this source file",
            "use front matter, which goes in a comment");
      }
      // Without a blank line above them, Markdown would take dashes for a heading's underline.
      String gap =
          text.isEmpty() || text.endsWith("\n\n") ? "" : text.endsWith("\n") ? "\n" : "\n\n";
      return text + gap + (code ? "__END__\n" : "") + block;
    }
    return (code ? wrapped(file, XmlComments.fenced(file, block)) : block) + text;
  }

  private static String wrapped(Source file, String block) {
    for (FrontMatterLoader loader : file.settings.claimers()) {
      if (loader instanceof WrappingLoader wrapper) {
        return Edits.guarded(loader, file, () -> wrapper.wrap(file, block));
      }
    }
    return block;
  }

  private static WritingLoader firstWriter(Source file) {
    for (FrontMatterLoader loader : file.settings.claimers()) {
      if (loader instanceof WritingLoader writer && Claims.readsType(loader, file)) {
        return writer;
      }
    }
    throw refusal("no loader can write", "add the YAML, TOML or JSON loader");
  }

  private static void refuseUnfit(Document document) {
    Source file = document.source;
    if (!document.warnings().isEmpty()) {
      throw new DiagnosticException(
          document.warnings().get(0).withSeverity(Diagnostic.Severity.ERROR));
    }
    if (file.text().indexOf('\0') >= 0) {
      throw refusal("this is not a text file", "");
    }
    String byHand = "if you do mean to, write the block by hand";
    if (DataFiles.loader(file.settings.claimers(), file.extension()) != null) {
      throw refusal("this is a data file, which front matter would spoil", byHand);
    }
    boolean pinned = Stream.of("#!", "<?", "@charset").anyMatch(file.text()::startsWith);
    if (pinned && !file.settings.back()) {
      throw refusal(
          "front matter would push down the first line, which must stay first",
          "front matter counts only at the very top; to add it anyway, write the block by hand");
    }
  }

  private static DiagnosticException refusal(String message, String hint) {
    return new DiagnosticException(Diagnostic.error(message).withHint(hint));
  }
}
