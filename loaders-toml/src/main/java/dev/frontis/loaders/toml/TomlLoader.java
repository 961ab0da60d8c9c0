package dev.frontis.loaders.toml;

import dev.frontis.api.DataLoader;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Edit;
import dev.frontis.api.Fence;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Result;
import dev.frontis.api.Source;
import dev.frontis.api.WriteStyle;
import dev.frontis.api.WritingLoader;
import dev.frontis.api.internal.Lines;
import dev.frontis.api.internal.StrictText;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads, writes and edits TOML 1.1 between lines of {@code +++}. Thread-safe. */
public final class TomlLoader implements DataLoader, WritingLoader, StrictText {
  private static final Fence FENCE = Fence.of("+++", "toml");

  /** Compiled on first use, which reading never makes. */
  private static final class Patterns {
    static final Pattern HEADER = FENCE.header();
    static final Pattern BLOCK = FENCE.block();
  }

  @Override
  public String name() {
    return "toml";
  }

  @Override
  public Pattern header() {
    return Patterns.HEADER;
  }

  @Override
  public Pattern block() {
    return Patterns.BLOCK;
  }

  @Override
  public boolean mightRead(Source head) {
    return FENCE.opens(head);
  }

  @Override
  public Optional<Result> read(Source file) {
    return FENCE.read(this, file);
  }

  @Override
  public FrontMatter parse(Source block) {
    return TomlParser.parse(block);
  }

  @Override
  public List<String> samples() {
    return List.of(
        "+++\ntitle = \"Kettle\"\n+++\nBody\n", "---toml\ntitle = \"Kettle\"\n---\nBody\n");
  }

  @Override
  public List<String> extensions() {
    return List.of("toml");
  }

  @Override
  public FrontMatter parseData(Source file) {
    return parse(file);
  }

  @Override
  public String writeData(@Nullable Object value, WriteStyle style) {
    if (!(value instanceof Map<?, ?> map)) {
      throw new DiagnosticException(
          Diagnostic.error("a TOML file must be a map of keys and values")
              .withHint("put the value under a key"));
    }
    TomlWriter.refuseUnwritable(map);
    return new TomlWriter(style).document(map);
  }

  @Override
  public String write(FrontMatter frontMatter, WriteStyle style) {
    return "+++\n" + writeData(frontMatter, style) + "+++\n";
  }

  @Override
  public String edit(Source file, Edit edit) {
    TomlWriter.refuseUnwritable(edit.result());
    Fence.Span span = FENCE.find(file).orElseThrow();
    String block = TomlEditor.apply(file.text().substring(span.start(), span.end()), edit);
    return Lines.splice(file.text(), span.start(), span.end(), block);
  }

  @Override
  public boolean hasComments(Source file) {
    Fence.Span span = FENCE.find(file).orElseThrow();
    return TomlOutline.hasComments(file.text().substring(span.start(), span.end()));
  }
}
