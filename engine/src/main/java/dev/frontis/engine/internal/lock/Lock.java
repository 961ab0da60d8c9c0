package dev.frontis.engine.internal.lock;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The themes, gems and plugins that a site has installed. {@link LockFormat} has its text. */
public record Lock(List<LockEntry> entries) {
  public static final String FILE = "frontis.lock";
  public static final Lock EMPTY = new Lock(List.of());

  public Lock {
    List<LockEntry> sorted = new ArrayList<>(entries);
    if (sorted.size() > 1) {
      sorted.sort(Comparator.comparing(LockEntry::kind).thenComparing(LockEntry::name));
    }
    entries = List.copyOf(sorted);
  }

  /**
   * Reads a lock; a file that is not there is an empty one.
   *
   * @throws DiagnosticException if it cannot be read or understood
   */
  public static Lock read(Path file) {
    if (!Files.isRegularFile(file)) {
      return EMPTY;
    }
    String shown = Names.of(file.normalize());
    try {
      return LockFormat.parse(shown, new String(Files.readAllBytes(file), UTF_8));
    } catch (IOException e) {
      throw new DiagnosticException(
          Diagnostic.error("cannot read this file: " + e)
              .in(shown)
              .withHint("check its permissions"),
          e);
    }
  }

  public List<LockEntry> all(LockEntry.Kind kind) {
    List<LockEntry> found = new ArrayList<>();
    for (LockEntry entry : entries) {
      if (entry.kind() == kind) {
        found.add(entry);
      }
    }
    return found;
  }

  public @Nullable LockEntry find(LockEntry.Kind kind, String name) {
    for (LockEntry entry : entries) {
      if (entry.kind() == kind && entry.name().equals(name)) {
        return entry;
      }
    }
    return null;
  }

  /** Returns this lock with an entry, in place of any of that kind and name. */
  public Lock with(LockEntry entry) {
    List<LockEntry> changed = new ArrayList<>(without(entry.kind(), entry.name()).entries);
    changed.add(entry);
    return new Lock(changed);
  }

  public Lock without(LockEntry.Kind kind, String name) {
    List<LockEntry> kept = new ArrayList<>(entries);
    kept.remove(find(kind, name));
    return new Lock(kept);
  }

  /** Returns this lock with other entries in place of all those of a kind. */
  public Lock replacing(LockEntry.Kind kind, List<LockEntry> others) {
    List<LockEntry> changed = new ArrayList<>(entries);
    changed.removeAll(all(kind));
    changed.addAll(others);
    return new Lock(changed);
  }
}
