package dev.frontis.loaders.yaml;

import dev.frontis.api.DataLoader;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Edit;
import dev.frontis.api.Fence;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Limits;
import dev.frontis.api.Result;
import dev.frontis.api.Source;
import dev.frontis.api.WriteStyle;
import dev.frontis.api.WritingLoader;
import dev.frontis.api.internal.Lines;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads, writes and edits YAML between lines of {@code ---}: the core schema of version 1.2, with
 * merge keys and dates. No tag constructs a class. Thread-safe.
 */
public final class YamlLoader implements DataLoader, WritingLoader {
  private static final Fence FENCE = Fence.of("---", "yaml", "yml").alsoClosedBy("...");

  /** Compiled on first use, which reading never makes. */
  private static final class Patterns {
    static final Pattern HEADER = FENCE.header();
    static final Pattern BLOCK = FENCE.block();
  }

  @Override
  public String name() {
    return "yaml";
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
    return FENCE.opens(file) && !isPlainYamlFile(file) ? FENCE.read(this, file) : Optional.empty();
  }

  /** In a YAML file, dashes that nothing closes only start its document. */
  private boolean isPlainYamlFile(Source file) {
    if (!extensions().contains(file.extension())) {
      return false;
    }
    try {
      return FENCE.find(file).isEmpty();
    } catch (DiagnosticException neverClosed) {
      return true;
    }
  }

  @Override
  public FrontMatter parse(Source block) {
    FrontMatter plain = PlainYaml.read(block);
    if (plain != null) {
      return plain;
    }
    List<@Nullable Object> documents = YamlParser.documents(block);
    Object value = documents.isEmpty() ? null : documents.get(0);
    if (documents.size() > 1) {
      int marker = Math.max(block.text().lastIndexOf("\n---"), block.text().lastIndexOf("\n..."));
      throw new DiagnosticException(
          block
              .error(marker + 1, "a second YAML document starts inside the front matter")
              .withHint("put the closing --- alone on its line"));
    }
    if (value != null && !(value instanceof FrontMatter)) {
      String found = value instanceof List ? "a list" : "plain text";
      throw new DiagnosticException(
          block
              .error(
                  Lines.skipSpace(block.text(), 0),
                  "front matter must be a map of keys and values, but this is " + found)
              .withHint(
                  "write \"key: value\", with a space after the colon; for a rule at the top of a page, write ***"));
    }
    return value == null ? FrontMatter.empty() : (FrontMatter) value;
  }

  @Override
  public List<String> samples() {
    return List.of("---\ntitle: Kettle\n---\nBody\n", "~~~yaml\ntitle: Kettle\n~~~\nBody\n");
  }

  @Override
  public List<String> extensions() {
    return List.of("yml", "yaml");
  }

  @Override
  public @Nullable Object parseData(Source file) {
    if (file.text().length() > Limits.YAML_CHARS) {
      throw new DiagnosticException(Limits.yamlTooLong());
    }
    FrontMatter plain = PlainYaml.read(file);
    if (plain != null) {
      return plain.isEmpty() ? null : plain;
    }
    // People close a data file with dashes as they do front matter, and mean no document by it.
    List<@Nullable Object> documents = YamlParser.documents(file);
    return documents.size() > 1 ? documents : documents.isEmpty() ? null : documents.get(0);
  }

  @Override
  public String writeData(@Nullable Object value, WriteStyle style) {
    return new YamlWriter(style, true).document(value);
  }

  @Override
  public String write(FrontMatter frontMatter, WriteStyle style) {
    return "---\n" + (frontMatter.isEmpty() ? "" : writeData(frontMatter, style)) + "---\n";
  }

  @Override
  public String edit(Source file, Edit edit) {
    Fence.Span span = FENCE.find(file).orElseThrow();
    String block = YamlEditor.apply(file.slice(span.start(), span.end()), edit);
    return Lines.splice(file.text(), span.start(), span.end(), block);
  }

  @Override
  public boolean hasComments(Source file) {
    Fence.Span span = FENCE.find(file).orElseThrow();
    return YamlOutline.hasComments(file.slice(span.start(), span.end()));
  }
}
