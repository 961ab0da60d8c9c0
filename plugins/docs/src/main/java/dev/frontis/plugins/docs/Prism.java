package dev.frontis.plugins.docs;

import dev.frontis.api.text.Escapes;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.Script;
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

  /** An entry of Prism's list, up to the one name or the array that it requires. */
  private static final Pattern NEEDS =
      Pattern.compile(
          "[^{]*\\{(?:[^{}]|\\{[^}]*})*?\"require\":\\[?(\"[\\w-]+\"(?:,\"[\\w-]+\"(?!:))*)");

  private static final class TooSlow extends Error {
    private static final long serialVersionUID = 1L;
  }

  /** Counts the steps of one call. */
  private static final class Counting extends ContextFactory {
    private long steps;

    @Override
    protected void observeInstructionCount(Context context, int count) {
      steps += count;
      if (steps > MOST_STEPS) {
        throw new TooSlow();
      }
    }
  }

  private final Map<String, Script> compiled = new ConcurrentHashMap<>();

  /**
   * The scopes that no thread is using. Each has one grammar and what that needs, since loading a
   * grammar can change others, and colours must not depend on which page came first.
   */
  private final Map<String, Queue<Scriptable>> idle = new ConcurrentHashMap<>();

  /** Returns all of the code as HTML; without colours, if the grammar takes too long over it. */
  String html(String code, String grammar) {
    Queue<Scriptable> scopes =
        idle.computeIfAbsent(grammar, unused -> new ConcurrentLinkedQueue<>());
    try (Context js = new Counting().enterContext()) {
      // Compiling to Java's bytecode pays only after some dozens of blocks.
      js.setOptimizationLevel(-1);
      js.setLanguageVersion(Context.VERSION_ES6);
      js.setInstructionObserverThreshold(STEPS_BETWEEN_CHECKS);
      Scriptable known = scopes.poll();
      Scriptable scope = known != null ? known : scope(js, grammar);
      Object runs = ScriptableObject.callMethod(js, scope, "runs", new Object[] {code, grammar});
      scopes.add(scope);
      return write(code, Context.toString(runs));
    } catch (TooSlow | StackOverflowError e) {
      return Escapes.html(code);
    }
  }

  /** The scope has no way to Java, and the code reaches it only as a string. */
  private Scriptable scope(Context js, String grammar) {
    Scriptable scope = js.initSafeStandardObjects();
    run(js, scope, WebJar.PRISM, "components/prism-core.min.js");
    run(js, scope, WebJar.OWN, "prism-runs.js");
    for (String name :
        withNeeds(grammar, WebJar.PRISM.text("components.js"), new LinkedHashSet<>())) {
      run(js, scope, WebJar.PRISM, "components/prism-" + name + ".min.js");
    }
    return scope;
  }

  private void run(Context js, Scriptable scope, WebJar folder, String path) {
    compiled
        .computeIfAbsent(path, unused -> js.compileString(folder.text(path), path, 1, null))
        .exec(js, scope);
  }

  /** Adds a grammar after those that it requires, by Prism's list, which is slow to run. */
  private static Set<String> withNeeds(String grammar, String list, Set<String> order) {
    Matcher needs = NEEDS.matcher(list).region(list.indexOf('"' + grammar + "\":{"), list.length());
    if (needs.lookingAt()) {
      for (String needed : needs.group(1).replace("\"", "").split(",", -1)) {
        withNeeds(needed, list, order);
      }
    }
    order.add(grammar);
    return order;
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
      String text = Escapes.html(code.substring(Math.min(from, whole), whole));
      String type = run.substring(space + 1);
      html.append(type.isEmpty() ? text : "<span class=\"" + type + "\">" + text + "</span>");
      at = end;
    }
    return html.append(Escapes.html(code.substring(at))).toString();
  }
}
