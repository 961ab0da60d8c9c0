package dev.frontis.install;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.internal.lock.Installed;
import dev.frontis.engine.internal.lock.LockEntry;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the parts of one run of the installer share.
 *
 * @param update whether to look for newer versions than the lock has
 */
record Job(
    Installed installed, Downloads downloads, boolean update, Consumer<Diagnostic> warnings) {
  static final String ACCEPT = "if you trust the change, run \"frontis install --update\"";

  /** Returns the entry of the lock that should be kept if it still fits, or null. */
  @Nullable LockEntry locked(LockEntry.Kind kind, String name) {
    return update ? null : installed.lock().find(kind, name);
  }

  /** Returns whether the cache has what an entry names, with no file lost or changed. */
  boolean has(LockEntry entry) {
    return Store.isWhole(entry, installed.place(entry));
  }

  Scratch scratch() throws IOException {
    return Scratch.in(installed.store());
  }

  void say(String line) {
    downloads.progress().accept(line);
  }
}
