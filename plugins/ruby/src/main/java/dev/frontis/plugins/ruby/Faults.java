package dev.frontis.plugins.ruby;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Objects;
import org.jruby.exceptions.RaiseException;
import org.jspecify.annotations.Nullable;

/** Turns what Ruby raises or logs into a problem at the user's line. */
final class Faults {
  private static final int MOST_CALLERS = 5;

  private Faults() {}

  static Diagnostic of(RaiseException raised, Bridge ruby, @Nullable Session session) {
    List<?> parts =
        Bridge.list(ruby.toJava(ruby.send(null, "describe", List.of(raised.getException()))));
    Diagnostic problem =
        Diagnostic.error(String.valueOf(parts.get(0))).withHint(String.valueOf(parts.get(1)));
    return placed(problem, Bridge.list(parts.get(2)), session);
  }

  /**
   * Places a problem at the first of its frames, and lists the next few as its callers.
   *
   * @param frames each a file and a line, innermost first
   */
  static Diagnostic placed(Diagnostic problem, List<?> frames, @Nullable Session session) {
    Diagnostic placed = problem;
    for (Object frame : frames.subList(0, Math.min(frames.size(), 1 + MOST_CALLERS))) {
      List<?> parts = Bridge.list(frame);
      String file = String.valueOf(parts.get(0));
      String shown = session == null ? file : session.shown(file);
      int line = Objects.requireNonNullElse(Loose.whole(parts.get(1)), 0);
      placed =
          placed.file().isEmpty()
              ? placed.in(shown).at(line, 0)
              : placed.via("called from " + shown + ":" + line);
    }
    return placed;
  }
}
