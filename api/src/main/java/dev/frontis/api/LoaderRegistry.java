package dev.frontis.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loaders in a fixed order, first in, first out: the first that claims a file reads it. Immutable
 * and thread-safe. Every method that reads throws a {@link DiagnosticException}, with the file's
 * name and true line, for input that is broken; no argument or result is null unless marked.
 */
public final class LoaderRegistry {
  /** How many of a file's first bytes {@link #mightHaveFrontMatter} needs. */
  public static final int SNIFF_BYTES = 1024;

  private final List<FrontMatterLoader> loaders;
  private final Settings settings;

  private LoaderRegistry(List<FrontMatterLoader> loaders, Settings settings) {
    this.loaders = loaders;
    this.settings = settings;
  }

  /** Returns a registry of exactly these loaders, in this order. */
  public static LoaderRegistry of(FrontMatterLoader... loaders) {
    return builder().addAll(List.of(loaders)).build();
  }

  /** Returns a builder that has no loaders yet. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this registry's loaders and settings. */
  public Builder toBuilder() {
    Builder builder = builder().addAll(loaders).encoding(settings.encoding());
    builder.comments.putAll(settings.comments());
    List<FrontMatterLoader> disabled = new ArrayList<>(loaders);
    disabled.removeAll(settings.claimers());
    return builder
        .yaml11(settings.yaml11())
        .disable(disabled.stream().map(FrontMatterLoader::name).toList());
  }

  /** Returns the loaders that may claim files, in the order in which they are asked. */
  public List<FrontMatterLoader> loaders() {
    return settings.claimers();
  }

  /** Reads a string that has no file name. */
  public Document read(String text) {
    return read("", text);
  }

  /** Reads text. The name is shown in messages, and its extension chooses the comment syntax. */
  public Document read(String fileName, String text) {
    return Claims.read(source(fileName, text));
  }

  /** Reads a string whose front matter may stand in a comment of the given syntax. */
  public Document read(String text, CommentSyntax syntax) {
    return Claims.read(Source.spelled(settings.withComment("", syntax), "", Verbatim.of(text)));
  }

  /** Reads a whole file. */
  public Document read(Path file) throws IOException {
    return Claims.read(source(file.toString(), Text.bytes(file, file.toString())));
  }

  /** Reads a stream to its end, and leaves it open. */
  public Document read(String fileName, InputStream in) throws IOException {
    return Claims.read(source(fileName, in.readNBytes(Limits.FILE_BYTES + 1)));
  }

  /** Reads the front matter, and little more, of a file of any size. */
  public Header readHeader(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return readHeader(file.toString(), in);
    }
  }

  /** Reads the front matter of a stream, and leaves it open somewhere after the block. */
  public Header readHeader(String fileName, InputStream in) throws IOException {
    return settings.back() ? new Header(read(fileName, in)) : Headers.read(settings, fileName, in);
  }

  /**
   * Returns the format in which a file's front matter opens, judged from its first kilobyte with no
   * parsing, or empty if it has none. The block may yet prove broken.
   */
  public Optional<String> formatOf(Path file) throws IOException {
    if (settings.back()) {
      return read(file).format();
    }
    Source head;
    try (InputStream in = Files.newInputStream(file)) {
      head = head(file.toString(), in.readNBytes(SNIFF_BYTES));
    }
    FrontMatterLoader loader = Claims.firstLikely(head);
    if (loader instanceof DataLoader data && data.extensions().contains(head.extension())) {
      // Only a closing fence tells front matter from the start of the file's own data.
      return readHeader(file).format();
    }
    return Optional.ofNullable(head.likelyInside == null ? loader : head.likelyInside)
        .map(FrontMatterLoader::name);
  }

  /**
   * Returns a registry that reads the block at the end of a file instead: what follows a line of
   * {@code __END__}, or a fenced block that the last line closes. A document's content is then what
   * precedes it, any front matter included.
   */
  public LoaderRegistry backMatter() {
    return new LoaderRegistry(loaders, settings.forBackMatter());
  }

  /**
   * Returns a new block, with its delimiters, from the loader named {@code format}.
   *
   * @throws DiagnosticException naming the key, if the format cannot hold a value
   */
  public String write(String format, Map<String, ?> values, WriteStyle style) {
    return Edits.writer(settings, format).write(FrontMatter.of(values), style);
  }

  /** Opens a file as {@link #readYamlDocuments(String, InputStream)} does. Close the result. */
  public Stream<YamlDocument> readYamlDocuments(Path file) throws IOException {
    DataLoader yaml = DataFiles.require(loaders, "yaml");
    InputStream in = Files.newInputStream(file);
    return YamlDocuments.stream(settings, yaml, file.toString(), in).onClose(() -> close(in));
  }

  /**
   * Returns the documents of a YAML stream of any length, each read when it is asked for and under
   * the limits of a single file. Those with no value are passed over. A broken one throws when it
   * is reached, and a failure to read is an {@link UncheckedIOException}. The input is left open.
   */
  public Stream<YamlDocument> readYamlDocuments(String fileName, InputStream in) {
    return YamlDocuments.stream(settings, DataFiles.require(loaders, "yaml"), fileName, in);
  }

  private static void close(InputStream in) {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Decodes any text file with this registry's encoding, as {@link Text#decode} does. */
  public String decode(String fileName, byte[] bytes) {
    return Text.decode(fileName, bytes, settings.encoding());
  }

  /**
   * Returns whether a file is worth reading, given its first {@link #SNIFF_BYTES} bytes or all that
   * it has. If so, {@link #read} finds front matter, or reports an error or a warning, or in rare
   * cases finds nothing after all.
   */
  public boolean mightHaveFrontMatter(String fileName, byte[] head) {
    Source source = head(fileName, head);
    boolean blankSoFar = head.length >= SNIFF_BYTES && source.text().isBlank();
    return settings.back()
        || blankSoFar
        || Claims.firstLikely(source) != null
        || NearMisses.find(source) != null;
  }

  /** Returns the names of all loaders that claim the text, in order: the first is the winner. */
  public List<String> claimants(String fileName, String text) {
    return Overlaps.claimants(source(fileName, text), 0);
  }

  /** Returns the names of the later loaders that would also have claimed {@code document}. */
  public List<String> rivals(Document document) {
    if (document.claimant == null) {
      return List.of();
    }
    Source file = new Source(settings, document.source.fileName(), document.source.text(), 1);
    return Overlaps.claimants(file, loaders().indexOf(document.claimant) + 1);
  }

  /** Returns whether {@link #readData} knows the extension of {@code fileName}. */
  public boolean readsData(String fileName) {
    return DataFiles.loader(loaders, Source.extensionOf(fileName)) != null;
  }

  /** Parses a whole config or data file, in the format that its extension names. */
  public DataFile readData(String fileName, String text) {
    return DataFiles.read(loaders, source(fileName, text));
  }

  /** Decodes and parses a whole config or data file. */
  public DataFile readData(String fileName, byte[] bytes) {
    return DataFiles.read(loaders, source(fileName, bytes));
  }

  /** Returns a whole data file that holds {@code value}; {@code format} is an extension. */
  public String writeData(String format, @Nullable Object value, WriteStyle style) {
    return DataFiles.require(loaders, format).writeData(Values.normalize(value), style);
  }

  private Source source(String fileName, String text) {
    return Source.spelled(settings, fileName, Verbatim.of(text));
  }

  private Source source(String fileName, byte[] bytes) {
    return Source.spelled(settings, fileName, Verbatim.of(fileName, bytes, settings.encoding()));
  }

  private Source head(String fileName, byte[] bytes) {
    byte[] head = bytes.length > SNIFF_BYTES ? Arrays.copyOf(bytes, SNIFF_BYTES) : bytes;
    return source(fileName, Encoding.detect(head, settings.encoding()).decodeLeniently(head));
  }

  /** Gathers loaders and settings. Not thread-safe. */
  public static final class Builder {
    private final List<FrontMatterLoader> loaders = new ArrayList<>();
    private final Map<String, List<CommentSyntax>> comments = new HashMap<>();
    private List<String> order = List.of();
    private List<String> disabled = List.of();
    private @Nullable Charset encoding;
    private boolean yaml11;

    private Builder() {}

    /** Adds a loader after those already added. */
    public Builder add(FrontMatterLoader loader) {
      loaders.add(Objects.requireNonNull(loader));
      return this;
    }

    public Builder addAll(Collection<? extends FrontMatterLoader> more) {
      loaders.addAll(List.copyOf(more));
      return this;
    }

    /** Puts the named loaders first, in this order; the rest keep theirs. */
    public Builder order(List<String> names) {
      order = List.copyOf(names);
      return this;
    }

    /** Stops the named loaders from claiming files. They still read config and data files. */
    public Builder disable(Collection<String> names) {
      disabled = List.copyOf(names);
      return this;
    }

    /** Sets the encoding of files that show none of their own; null, the default, is UTF-8. */
    public Builder encoding(@Nullable Charset encoding) {
      this.encoding = encoding;
      return this;
    }

    /** Reads YAML as Jekyll does: version 1.1, where yes, no, on and off are booleans. */
    public Builder yaml11(boolean yaml11) {
      this.yaml11 = yaml11;
      return this;
    }

    /** Adds a comment syntax for an extension, ahead of the built-in ones. */
    public Builder commentSyntax(String extension, CommentSyntax syntax) {
      String key = Source.extensionOf("." + extension);
      List<CommentSyntax> known = new ArrayList<>(comments.getOrDefault(key, List.of()));
      known.add(syntax);
      comments.put(key, List.copyOf(known));
      return this;
    }

    /**
     * Returns the registry.
     *
     * @throws DiagnosticException if two loaders share a name, or an unknown one was named
     */
    public LoaderRegistry build() {
      List<FrontMatterLoader> ordered = LoaderOrder.arrange(loaders, order, disabled);
      List<FrontMatterLoader> claimers = new ArrayList<>();
      for (FrontMatterLoader loader : ordered) {
        if (!disabled.contains(loader.name())) {
          claimers.add(loader);
        }
      }
      return new LoaderRegistry(
          ordered,
          new Settings(List.copyOf(claimers), encoding, yaml11, Map.copyOf(comments), false));
    }
  }
}
