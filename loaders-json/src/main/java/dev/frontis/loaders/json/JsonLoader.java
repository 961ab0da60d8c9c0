package dev.frontis.loaders.json;

import dev.frontis.api.DataLoader;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Edit;
import dev.frontis.api.Fence;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Result;
import dev.frontis.api.Source;
import dev.frontis.api.Values;
import dev.frontis.api.WriteStyle;
import dev.frontis.api.WritingLoader;
import dev.frontis.api.internal.Lines;
import dev.frontis.api.internal.editing.Unwritable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads, writes and edits strict JSON between lines of {@code ;;;}, with or without its outer
 * braces, or as a bare object at the top of a page. Thread-safe.
 */
public final class JsonLoader implements DataLoader, WritingLoader {
  private static final Fence FENCE = Fence.of(";;;", "json");

  /** Compiled on first use, which reading never makes. */
  private static final class Patterns {
    static final Pattern HEADER = FENCE.header();
    static final Pattern BLOCK = FENCE.block();
  }

  @Override
  public String name() {
    return "json";
  }

  /** Matches the fenced form only: no pattern can find the end of a bare object. */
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
    return FENCE.opens(head) || BareObject.opens(head);
  }

  @Override
  public Optional<Result> read(Source file) {
    if (!BareObject.opens(file)) {
      return FENCE.read(this, file);
    }
    Fence.Span span = BareObject.find(file, this);
    return Optional.of(file.result(this, span.start(), span.end(), span.contentStart()));
  }

  @Override
  public FrontMatter parse(Source block) {
    if (block.text().isBlank()) {
      return FrontMatter.empty();
    }
    if (JsonParser.parse(block, lacksBraces(block), null) instanceof FrontMatter map) {
      return map;
    }
    throw new DiagnosticException(
        block
            .error(
                block.start(), "front matter must be a map of keys and values, but this is a list")
            .withHint("write {\"key\": \"value\"}"));
  }

  static boolean lacksBraces(Source block) {
    char first = Lines.charAt(block.text(), JsonParser.skipSpace(block.text(), 0));
    return first != '{' && first != '[';
  }

  @Override
  public List<String> samples() {
    return List.of(
        ";;;\n{\"title\": \"Kettle\"}\n;;;\nBody\n", "{\n  \"title\": \"Kettle\"\n}\nBody\n");
  }

  @Override
  public List<String> extensions() {
    return List.of("json");
  }

  @Override
  public @Nullable Object parseData(Source file) {
    return file.text().isBlank() ? null : JsonParser.parse(file, false, null);
  }

  @Override
  public String writeData(@Nullable Object value, WriteStyle style) {
    refuseUnwritable(value);
    if (!style.isInline() || !(value instanceof Map<?, ?> map) || map.isEmpty()) {
      return Values.toJson(value, style) + "\n";
    }
    List<String> lines = new ArrayList<>();
    style
        .order(map)
        .forEach(
            (key, item) ->
                lines.add(Values.toJson(key, style) + ": " + Values.toJson(item, style)));
    return "{\n  " + String.join(",\n  ", lines) + "\n}\n";
  }

  @Override
  public String write(FrontMatter frontMatter, WriteStyle style) {
    return ";;;\n" + writeData(frontMatter, style) + ";;;\n";
  }

  @Override
  public String edit(Source file, Edit edit) {
    refuseUnwritable(edit.result());
    Fence.Span span =
        BareObject.opens(file) ? BareObject.find(file, this) : FENCE.find(file).orElseThrow();
    String block = JsonEditor.apply(file.slice(span.start(), span.end()), edit);
    return Lines.splice(file.text(), span.start(), span.end(), block);
  }

  private static void refuseUnwritable(@Nullable Object root) {
    Unwritable.refuse(
        "JSON", root, value -> value instanceof Double ? "not a finite number" : null);
  }
}
