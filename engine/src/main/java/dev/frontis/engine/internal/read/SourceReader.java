package dev.frontis.engine.internal.read;

import dev.frontis.api.DataFile;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Document;
import dev.frontis.api.Limits;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.plugin.SiteLoaders;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.support.LostValues;
import dev.frontis.engine.internal.support.Problems;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns files into text, pages and data, and for a preview remembers them until they change.
 * Thread-safe. Its methods throw {@link DiagnosticException} for a broken file.
 */
public final class SourceReader {
  private record Known<T>(SourceFile.OnDisk file, T value) {}

  private final SiteLoaders loaders;
  private volatile boolean remember;
  private final Map<Path, Known<Page>> pages = new ConcurrentHashMap<>();
  private final Map<Path, Known<Boolean>> sniffs = new ConcurrentHashMap<>();
  private final Map<Path, Known<DataFile>> data = new ConcurrentHashMap<>();
  private final Map<Path, Known<Boolean>> keys = new ConcurrentHashMap<>();
  private final Listing listing = new Listing();
  private final MadeResources made = new MadeResources();

  public SourceReader(SiteLoaders loaders, boolean remember) {
    this.loaders = loaders;
    this.remember = remember;
  }

  public LoaderRegistry registry() {
    return loaders.registry();
  }

  /** Returns the warnings about loaders that claim one another's samples. */
  public List<Diagnostic> overlaps() {
    return loaders.overlaps();
  }

  /** Keeps what is read from now on, since it will be read again. */
  public void remember() {
    remember = true;
  }

  /** Forgets files that changed, even if their size and time did not. */
  public void forget(Set<Path> changed) {
    listing.note(changed);
    for (Path path : changed) {
      pages.remove(path);
      sniffs.remove(path);
      data.remove(path);
      keys.remove(path);
    }
  }

  /** Lists the source folder. One thread at a time may call this or {@link #forget}. */
  List<SourceFile> list(Settings settings, Selection selection, Problems problems) {
    return listing.list(settings, selection, problems);
  }

  /** Returns what the last {@link #list} left out because git ignores it. */
  List<String> ignored() {
    return listing.ignored();
  }

  /** Returns the resources of earlier loads, or null if nothing is remembered. */
  @Nullable MadeResources made() {
    return remember ? made : null;
  }

  boolean holdsPrivateKey(SourceFile file) {
    try {
      return get(keys, file, PrivateKeys::isIn);
    } catch (DiagnosticException e) {
      return false; // Copying the file will say that it cannot be read.
    }
  }

  public String text(SourceFile file) {
    return registry().decode(file.shown(), bytes(file));
  }

  byte[] bytes(SourceFile file) {
    if (file instanceof SourceFile.OnDisk && file.size() > Limits.FILE_BYTES) {
      throw new DiagnosticException(
          Diagnostic.error("this file is larger than " + (Limits.FILE_BYTES >> 20) + " MB")
              .in(file.shown())
              .withHint("split it, or list it under \"exclude\" in the config"));
    }
    return file.bytes();
  }

  /** Returns whether a file is worth reading whole, by its first bytes. */
  public boolean mightBePage(SourceFile file) {
    return get(
        sniffs,
        file,
        f -> registry().mightHaveFrontMatter(f.shown(), f.head(LoaderRegistry.SNIFF_BYTES)));
  }

  public Page page(SourceFile file) {
    return get(pages, file, this::split);
  }

  public DataFile data(SourceFile file) {
    return get(data, file, f -> registry().readData(f.shown(), bytes(f)));
  }

  private Page split(SourceFile file) {
    byte[] bytes = bytes(file);
    String text = registry().decode(file.shown(), bytes);
    Document document = registry().read(file.shown(), text);
    String header = header(text, document);
    List<Diagnostic> warnings = new ArrayList<>(document.warnings());
    if (document.loader().orElse("").equals("yaml") && LostValues.mayBeIn(header)) {
      String top = text.substring(0, text.length() - document.content().length());
      warnings.addAll(LostValues.in(file.shown(), top));
    }
    return new Page(
        file.shown(),
        document.loader().orElse(""),
        document.frontMatter(),
        header,
        document.content(),
        document.contentLine(),
        hasCrLf(bytes),
        warnings,
        loaders.overlaps(document));
  }

  private static boolean hasCrLf(byte[] bytes) {
    for (int i = 1; i < bytes.length; i++) {
      if (bytes[i] == '\n') {
        return bytes[i - 1] == '\r';
      }
    }
    return false;
  }

  private static String header(String text, Document document) {
    String block = text.substring(0, text.length() - document.content().length()).strip();
    int first = block.indexOf('\n');
    boolean fenced = document.contentLine() > document.result().lineCount() + 1 && first >= 0;
    return fenced ? block.substring(first + 1, block.lastIndexOf('\n') + 1) : block;
  }

  private <T> T get(Map<Path, Known<T>> memory, SourceFile file, Function<SourceFile, T> read) {
    if (!remember || !(file instanceof SourceFile.OnDisk onDisk)) {
      return read.apply(file);
    }
    Known<T> known = memory.get(onDisk.file());
    if (known != null && known.file.looksLike(onDisk)) {
      return known.value;
    }
    boolean settled = isSettled(file.modified());
    T value = read.apply(file);
    if (settled) {
      memory.put(onDisk.file(), new Known<>(onDisk, value));
    }
    return value;
  }

  /** A file can change again within one tick of the file system's clock, and look the same. */
  private static boolean isSettled(Instant modified) {
    long tick = modified.equals(modified.truncatedTo(ChronoUnit.SECONDS)) ? 2000 : 20;
    return System.currentTimeMillis() - modified.toEpochMilli() > tick;
  }
}
