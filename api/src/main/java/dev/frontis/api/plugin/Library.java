package dev.frontis.api.plugin;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.internal.Lines;
import java.util.ArrayList;
import java.util.List;

/**
 * A library that a plugin's Java file names, in the form that JBang reads. Immutable.
 *
 * <pre>
 * //DEPS org.tea:kettle:1.0, org.tea:cups:2.1:linux
 * </pre>
 */
public final class Library {
  private static final String MARK = "//DEPS";
  private static final String FORM =
      "write //DEPS GROUP:ARTIFACT:VERSION, with :CLASSIFIER after it if there is one";

  private static final List<String> PROVIDED =
      List.of("dev.frontis:frontis-api", "dev.frontis:frontis-api-flexmark", "org.pf4j:pf4j");

  private final List<String> parts;
  private final Diagnostic place;

  private Library(List<String> parts, Diagnostic place) {
    this.parts = parts;
    this.place = place;
  }

  /**
   * Returns the libraries in a file's {@code //DEPS} lines, in order. Spaces, commas or semicolons
   * part those on one line, and a comment may follow them. Lines within a text block or a block
   * comment are passed over, and so are the API and pf4j, which always come from Frontis.
   *
   * @param file the name that messages give the file
   * @throws DiagnosticException with each line that is malformed
   */
  public static List<Library> in(String file, String source) {
    if (!source.contains("DEPS")) {
      return List.of();
    }
    String text = source.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
    List<Library> found = new ArrayList<>();
    List<Diagnostic> problems = new ArrayList<>();
    for (int at = 0; at < text.length(); at = afterToken(text, at)) {
      if (text.startsWith("//", at) && text.startsWith("DEPS", Lines.skipBlanks(text, at + 2))) {
        try {
          readLine(file, text, at, found);
        } catch (DiagnosticException e) {
          problems.add(e.diagnostic());
        }
      }
    }
    if (!problems.isEmpty()) {
      throw new DiagnosticException(problems);
    }
    List<Library> needed = new ArrayList<>();
    for (Library library : found) {
      if (!PROVIDED.contains(library.parts.get(0) + ":" + library.parts.get(1))) {
        needed.add(library);
      }
    }
    return List.copyOf(needed);
  }

  /** Returns GROUP:ARTIFACT:VERSION, followed by :CLASSIFIER if there is one. */
  public String coordinates() {
    return String.join(":", parts);
  }

  /** Returns an error at the place where the file names this library. */
  public Diagnostic error(String message) {
    String line = "\n".repeat(place.line() - 1) + place.excerpt();
    return Diagnostic.error(message)
        .in(place.file())
        .at(place.line(), place.column())
        .withExcerptFrom(line);
  }

  @Override
  public String toString() {
    return coordinates();
  }

  /** Returns the offset after the comment, literal or single character that starts at an offset. */
  private static int afterToken(String text, int at) {
    if (text.startsWith("//", at)) {
      return Lines.next(text, at);
    }
    if (text.startsWith("/*", at)) {
      int end = text.indexOf("*/", at + 2);
      return end < 0 ? text.length() : end + 2;
    }
    char first = text.charAt(at);
    if (first != '"' && first != '\'') {
      return at + 1;
    }
    String quote = text.startsWith("\"\"\"", at) ? "\"\"\"" : String.valueOf(first);
    int limit = quote.length() == 1 ? Lines.end(text, at) : text.length();
    int end = at + quote.length();
    while (end < limit && !text.startsWith(quote, end)) {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return end + quote.length();
  }

  private static void readLine(String file, String text, int start, List<Library> found) {
    int end = Lines.end(text, start);
    int at = text.indexOf("DEPS", start) + "DEPS".length();
    char next = Lines.charAt(text, at);
    if (Character.isLetterOrDigit(next) || next == '_') {
      return;
    }
    if (start != Lines.start(text, start) || !text.startsWith(MARK, start)) {
      // A remark may start with this word too, but it has no coordinates.
      if (text.substring(at, end).matches(".*\\w:[\\w.-]+:\\w.*")) {
        throw new DiagnosticException(
            place(file, text, start, "this is not read as //DEPS")
                .withHint("start the line with //DEPS, with no space before it or within it"));
      }
      return;
    }
    int before = found.size();
    while (at < end && !text.startsWith("//", at)) {
      int stop = at;
      while (stop < end && " \t,;".indexOf(text.charAt(stop)) < 0) {
        stop++;
      }
      if (stop > at) {
        found.add(parse(text.substring(at, stop), place(file, text, at, "")));
      }
      at = stop + 1;
    }
    if (found.size() == before) {
      throw new DiagnosticException(
          place(file, text, start, "//DEPS names no library").withHint(FORM));
    }
  }

  private static Library parse(String word, Diagnostic place) {
    String plain = word.endsWith("@jar") ? word.substring(0, word.length() - 4) : word;
    Library library = new Library(List.of(plain.split(":", -1)), place);
    List<String> parts = library.parts;
    if (plain.contains("@")) {
      throw library.wrong(
          "\"" + word + "\" is not a JAR", "name each JAR that you need, with its version");
    }
    if (parts.size() > 2 && !isExact(parts.get(2))) {
      throw library.wrong("\"" + word + "\" does not give one exact version", FORM);
    }
    boolean sound = parts.size() == 3 || parts.size() == 4;
    for (String part : parts) {
      sound &= isName(part);
    }
    if (!sound) {
      throw library.wrong("\"" + word + "\" does not name a library", FORM);
    }
    return library;
  }

  private static boolean isExact(String version) {
    return isName(version)
        && !version.endsWith("+")
        && !version.equals("LATEST")
        && !version.equals("RELEASE");
  }

  /** A part becomes a path in a repository, and text in a POM. */
  private static boolean isName(String part) {
    for (int i = 0; i < part.length(); i++) {
      char c = part.charAt(i);
      boolean word = c == '_' || (c < 128 && Character.isLetterOrDigit(c));
      if (!word && (i == 0 || ".+-".indexOf(c) < 0)) {
        return false;
      }
    }
    return !part.isEmpty();
  }

  private DiagnosticException wrong(String message, String hint) {
    return new DiagnosticException(error(message).withHint(hint));
  }

  private static Diagnostic place(String file, String text, int at, String message) {
    int line = 1;
    for (int i = text.indexOf('\n'); i >= 0 && i < at; i = text.indexOf('\n', i + 1)) {
      line++;
    }
    int column = at - Lines.start(text, at) + 1;
    return Diagnostic.error(message).in(file).at(line, column).withExcerptFrom(text);
  }
}
