package dev.frontis.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A command's streams and environment. Results go to {@link #out()}, all else to standard error,
 * both in UTF-8. A command receives it as the one argument of its constructor. Thread-safe.
 */
public final class Terminal {
  private static final String ERASE_LINE = "\r\033[K";

  private final InputStream in;
  private final PrintStream out;
  private final PrintStream err;
  private final Map<String, String> environment;
  private final boolean interactive;
  private final DiagnosticFormat format;
  private boolean quiet;
  private boolean verbose;
  private boolean traces;
  private boolean statusShown;
  private String lastTrace = "";

  public Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      Map<String, String> environment,
      boolean errIsTerminal) {
    this.in = in;
    this.out = new PrintStream(new BufferedOutputStream(out), false, UTF_8);
    this.err = new PrintStream(err, true, UTF_8);
    this.environment = environment;
    this.interactive = errIsTerminal && !"dumb".equals(environment.get("TERM"));
    this.format =
        new DiagnosticFormat(interactive && environment.getOrDefault("NO_COLOR", "").isEmpty());
  }

  /** Returns {@code text} on one line, with the characters that steer a terminal spelled out. */
  public static String harmless(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        safe.append("\\n");
      } else if (c == '\t') {
        safe.append("\\t");
      } else if (Character.isISOControl(c) || breaksOrReordersLine(c)) {
        safe.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  private static boolean breaksOrReordersLine(char c) {
    return (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
  }

  public InputStream in() {
    return in;
  }

  /** Returns standard output, which takes text or bytes as given and is flushed at the end. */
  public PrintStream out() {
    return out;
  }

  public Map<String, String> environment() {
    return environment;
  }

  /** Returns an environment variable, or null if it is unset or empty. */
  public @Nullable String variable(String name) {
    String value = environment.get(name);
    return value == null || value.isEmpty() ? null : value;
  }

  /** Prints a problem with its source line and hint, and as {@link #trace} does its cause. */
  public synchronized void report(Diagnostic diagnostic) {
    print(format.apply(diagnostic));
    Throwable cause = diagnostic.cause().orElse(null);
    if (cause != null) {
      trace(cause);
    }
  }

  /** Prints problems, and returns the exit status that they call for: 1 if any is an error. */
  public int report(Collection<Diagnostic> diagnostics) {
    int status = 0;
    for (Diagnostic diagnostic : diagnostics) {
      report(diagnostic);
      status = diagnostic.isError() ? 1 : status;
    }
    return status;
  }

  /** Prints one line about the work, made harmless, unless {@code -q} was given. */
  public synchronized void note(String line) {
    if (!quiet) {
      print(harmless(line) + "\n");
    }
  }

  /** Prints the stack trace behind a problem, if {@code -v} or {@code --trace} was given. */
  public synchronized void trace(Throwable thrown) {
    boolean shownWithProblem =
        thrown instanceof DiagnosticException e && e.diagnostic().cause().isPresent();
    if ((verbose || traces) && !shownWithProblem) {
      StringWriter trace = new StringWriter();
      thrown.printStackTrace(new PrintWriter(trace));
      // A plugin that fails on each of a thousand pages does so in the same way.
      if (!trace.toString().equals(lastTrace)) {
        lastTrace = trace.toString();
        lastTrace.lines().forEach(line -> print(harmless(line.replace("\t", "  ")) + "\n"));
      }
    }
  }

  /** Shows a line that the next output replaces. Only a terminal gets it. */
  public synchronized void status(String line) {
    if (showsStatus()) {
      err.print(ERASE_LINE + harmless(line));
      statusShown = true;
    }
  }

  public synchronized boolean showsStatus() {
    return interactive && !quiet;
  }

  public synchronized void showTraces() {
    traces = true;
  }

  public synchronized boolean isQuiet() {
    return quiet;
  }

  public synchronized boolean isVerbose() {
    return verbose;
  }

  public synchronized void setVerbosity(boolean quiet, boolean verbose) {
    this.quiet = quiet;
    this.verbose = verbose;
  }

  /** Writes to standard error as given. */
  public synchronized void print(String text) {
    err.print(statusShown ? ERASE_LINE + text : text);
    statusShown = false;
  }
}
