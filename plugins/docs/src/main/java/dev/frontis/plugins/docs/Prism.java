package dev.frontis.plugins.docs;

import dev.frontis.api.text.Escapes;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/**
 * Colours code at build time with the grammars of Prism, which Rhino runs. The classes are those of
 * Rouge, as for every other language. Thread-safe.
 */
final class Prism {
  /**
   * A grammar's regular expressions can backtrack for hours. A count, unlike a clock, is
   * repeatable.
   */
  private static final long MOST_STEPS = 300_000_000;

  private static final int STEPS_BETWEEN_CHECKS = 100_000;

  private static final class TooSlow extends Error {
    private static final long serialVersionUID = 1L;
  }

  private final class Counting extends ContextFactory {
    @Override
    protected void observeInstructionCount(Context context, int count) {
      steps += count;
      if (steps > MOST_STEPS) {
        throw new TooSlow();
      }
    }
  }

  private final ContextFactory factory = new Counting();
  private final Set<String> loaded = new HashSet<>();
  private @Nullable Scriptable scope;
  private long steps;

  /** Returns all of the code as HTML; without colours, if the grammar takes too long over it. */
  synchronized String html(String code, String grammar) {
    try (Context js = factory.enterContext()) {
      js.setInterpretedMode(true);
      js.setInstructionObserverThreshold(STEPS_BETWEEN_CHECKS);
      steps = 0;
      load(js, grammar);
      return write(code, call(js, "runs", code, grammar));
    } catch (TooSlow | StackOverflowError e) {
      return Escapes.html(code);
    }
  }

  /** The scope has no way to Java, and the code reaches it only as a string. */
  private Scriptable scope(Context js) {
    if (scope == null) {
      Scriptable made = js.initSafeStandardObjects();
      js.evaluateString(made, WebJar.PRISM.text("components/prism-core.min.js"), "core", 1, null);
      js.evaluateString(made, WebJar.PRISM.text("components.js"), "components", 1, null);
      js.evaluateString(made, WebJar.OWN.text("prism-runs.js"), "runs", 1, null);
      scope = made;
    }
    return scope;
  }

  private void load(Context js, String grammar) {
    if (loaded.add(grammar)) {
      call(js, "needs", grammar).lines().forEach(needed -> load(js, needed));
      js.evaluateString(
          scope(js),
          WebJar.PRISM.text("components/prism-" + grammar + ".min.js"),
          grammar,
          1,
          null);
    }
  }

  private String call(Context js, String function, Object... arguments) {
    return Context.toString(ScriptableObject.callMethod(js, scope(js), function, arguments));
  }

  /** {@code runs} has a line for each run: its length, a space, and its class if it has one. */
  private static String write(String code, String runs) {
    StringBuilder html = new StringBuilder();
    int at = 0;
    for (String run : runs.lines().toList()) {
      int space = run.indexOf(' ');
      int end = Math.min(code.length(), at + Integer.parseInt(run, 0, space, 10));
      // No encoding could write the halves of a pair if a tag stood between them.
      int whole = end < code.length() && Character.isLowSurrogate(code.charAt(end)) ? end + 1 : end;
      int from =
          at > 0 && at < code.length() && Character.isLowSurrogate(code.charAt(at)) ? at + 1 : at;
      span(html, code.substring(Math.min(from, whole), whole), run.substring(space + 1));
      at = end;
    }
    return html.append(Escapes.html(code.substring(at))).toString();
  }

  private static void span(StringBuilder html, String text, String type) {
    String lineEnd = "";
    for (String line : text.split("\n", -1)) {
      html.append(lineEnd);
      boolean bare = type.isEmpty() || line.isEmpty();
      html.append(
          bare
              ? Escapes.html(line)
              : "<span class=\"" + type + "\">" + Escapes.html(line) + "</span>");
      lineEnd = "\n";
    }
  }
}
