package dev.frontis.plugintests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Assembles a real plugin JAR from Java source, which is in the package {@code p}. */
final class Jar {
  static final String INDEX = "META-INF/extensions.idx";
  static final String MANIFEST = "META-INF/MANIFEST.MF";

  private static final String PREAMBLE =
      """
      package p;
      import dev.frontis.api.*;
      import dev.frontis.api.site.*;
      import java.util.*;
      import java.util.regex.Pattern;
      """;

  private final Map<String, String> manifest = new LinkedHashMap<>();
  private final List<String> sources = new ArrayList<>();
  private final List<String> index = new ArrayList<>();
  private final Map<String, UnaryOperator<byte[]>> edits = new LinkedHashMap<>();

  Jar(String id) {
    manifest("Manifest-Version", "1.0")
        .manifest("Plugin-Id", id)
        .manifest("Plugin-Version", "1.2.3");
  }

  /** A plugin whose one loader, named as the plugin is, reads blocks between two {@code fence}s. */
  static Jar loader(String id, String fence) {
    return loader(id, fence, "return Map.of(\"by\", name());", "");
  }

  static Jar loader(String id, String fence, String parseBody, String members) {
    String source =
        """
        public class Loader implements FrontMatterLoader {
          public String name() { return "NAME"; }
          public Pattern header() { return Pattern.compile("FENCE\\n", Pattern.LITERAL); }
          public Pattern block() { return Pattern.compile("(?s)\\\\QFENCE\\\\E\\n(.*?)\\\\QFENCE\\\\E\\n"); }
          public Map<String, ?> parse(Source block) {
        """;
    return new Jar(id)
        .extension(
            source.replace("NAME", id).replace("FENCE", fence) + parseBody + "}" + members + "}");
  }

  /** Sets a header; null removes it. */
  Jar manifest(String header, String value) {
    manifest.compute(header, (key, old) -> value);
    return this;
  }

  Jar extension(String source) {
    index.add("p." + Javac.className(source));
    return source(source);
  }

  Jar source(String source) {
    sources.add(source.startsWith("package ") ? source : PREAMBLE + source);
    return this;
  }

  /** Changes an entry after compiling. Null stands for an absent entry, both ways. */
  Jar edit(String entry, UnaryOperator<byte[]> edit) {
    edits.put(entry, edit);
    return this;
  }

  Jar with(String entry, String text) {
    return edit(entry, old -> text.getBytes(UTF_8));
  }

  Jar without(String entry) {
    return edit(entry, old -> null);
  }

  Path write(Path file) {
    StringBuilder headers = new StringBuilder();
    manifest.forEach((key, value) -> headers.append(key + ": " + value + "\n"));
    Map<String, byte[]> entries = new LinkedHashMap<>();
    entries.put(MANIFEST, headers.toString().getBytes(UTF_8));
    entries.put(INDEX, String.join("\n", index).getBytes(UTF_8));
    entries.putAll(Javac.compile(sources));
    edits.forEach((name, edit) -> entries.compute(name, (key, old) -> edit.apply(old)));
    return write(file, entries);
  }

  static Path write(Path file, Map<String, byte[]> entries) {
    try {
      Files.createDirectories(file.getParent());
      try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
          zip.putNextEntry(new ZipEntry(entry.getKey()));
          zip.write(entry.getValue());
        }
      }
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
