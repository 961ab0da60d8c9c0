package dev.frontis.engine.internal.lock;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The text of {@code frontis.lock}. Every later release must read version 1:
 *
 * <pre>
 * frontis.lock 1
 * gem minima needs=jekyll-feed,jekyll-seo-tag sha256=520e... version=2.5.1
 * plugin ruby
 * </pre>
 *
 * <p>After the first line, each holds a kind, a name and any number of {@code key=value}. White
 * space and "%" within these are percent-encoded. Blank lines and those that start with "#" are
 * passed over. A new key needs no new version; a new kind does. Version 2 adds the kind "library",
 * and is written only for a lock that has one, so that earlier releases read the others.
 */
public final class LockFormat {
  private static final String HEADER = Lock.FILE + " 1";
  private static final String HEADER_2 = Lock.FILE + " 2";
  private static final String MEND = "correct or delete the line, then run \"frontis install\"";

  private LockFormat() {}

  public static String write(Lock lock) {
    StringBuilder text =
        new StringBuilder(lock.all(LockEntry.Kind.LIBRARY).isEmpty() ? HEADER : HEADER_2);
    text.append("\n# Commit this file. \"frontis install\" gets what it names.\n");
    for (LockEntry entry : lock.entries()) {
      text.append(entry.kind().word()).append(' ').append(encode(entry.name()));
      entry
          .facts()
          .forEach(
              (key, value) ->
                  text.append(' ').append(encode(key)).append('=').append(encode(value)));
      text.append('\n');
    }
    return text.toString();
  }

  /** Throws {@link DiagnosticException} at the first line that is not understood. */
  public static Lock parse(String file, String text) {
    String[] lines = text.replace("\uFEFF", "").lines().toArray(String[]::new);
    Lock lock = Lock.EMPTY;
    for (int i = 0; i < lines.length; i++) {
      String line = lines[i].strip();
      try {
        if (i == 0) {
          checkHeader(line);
        } else if (!line.isEmpty() && !line.startsWith("#")) {
          LockEntry entry = entry(line);
          if (lock.find(entry.kind(), entry.name()) != null) {
            throw wrong("\"" + entry.name() + "\" is listed twice", MEND);
          }
          lock = lock.with(entry);
        }
      } catch (DiagnosticException e) {
        throw new DiagnosticException(
            e.diagnostic().in(file).at(i + 1, 1).withExcerptFrom(text), e);
      }
    }
    return lock;
  }

  private static void checkHeader(String line) {
    if (line.equals(HEADER) || line.equals(HEADER_2)) {
      return;
    }
    throw line.matches("frontis\\.lock ([3-9]|[1-9]\\d+)")
        ? wrong("a later release of Frontis wrote this file", "upgrade Frontis")
        : wrong("the first line must be \"" + HEADER + "\"", "restore that line");
  }

  private static LockEntry entry(String line) {
    if (line.startsWith("<<<<<<<")) {
      throw wrong("a merge left a conflict here", "settle it, then run \"frontis install\"");
    }
    String[] words = line.replace('\t', ' ').split(" +", -1);
    LockEntry.Kind kind = kind(words[0]);
    if (words.length < 2 || words[1].contains("=")) {
      throw wrong("a name must follow \"" + words[0] + "\"", MEND);
    }
    Map<String, String> facts = new HashMap<>();
    for (int i = 2; i < words.length; i++) {
      int equals = words[i].indexOf('=');
      if (equals < 1) {
        throw wrong("\"" + words[i] + "\" is not of the form key=value", MEND);
      }
      String key = decode(words[i].substring(0, equals));
      if (facts.put(key, decode(words[i].substring(equals + 1))) != null) {
        throw wrong("\"" + key + "\" is given twice", MEND);
      }
    }
    return checked(new LockEntry(kind, decode(words[1]), facts));
  }

  private static LockEntry checked(LockEntry entry) {
    for (String key : entry.requiredKeys()) {
      if (entry.get(key).isEmpty()) {
        throw wrong("\"" + entry.name() + "\" has no " + key, MEND);
      }
    }
    for (String key : List.of(LockEntry.SHA256, LockEntry.CONTENT)) {
      if (!entry.get(key).isEmpty() && !entry.get(key).matches("[0-9a-f]{64}")) {
        throw wrong("\"" + key + "\" must be 64 digits, 0 to 9 and a to f", MEND);
      }
    }
    return entry;
  }

  private static LockEntry.Kind kind(String word) {
    for (LockEntry.Kind kind : LockEntry.Kind.values()) {
      if (kind.word().equals(word)) {
        return kind;
      }
    }
    throw wrong(
        "a line starts with gem, github, jar, library or plugin, not \"" + word + "\"", MEND);
  }

  private static String encode(String word) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : word.getBytes(UTF_8)) {
      boolean plain = b > ' ' && b < 127 && b != '%' && b != '=';
      encoded.append(plain ? String.valueOf((char) b) : String.format("%%%02X", b & 0xff));
    }
    return encoded.toString();
  }

  private static String decode(String word) {
    try {
      return URLDecoder.decode(word.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      throw wrong("\"" + word + "\" has a % without two digits after it", MEND);
    }
  }

  private static DiagnosticException wrong(String message, String hint) {
    return new DiagnosticException(Diagnostic.error(message).withHint(hint));
  }
}
