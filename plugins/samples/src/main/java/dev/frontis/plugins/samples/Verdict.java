package dev.frontis.plugins.samples;

import dev.frontis.plugins.samples.page.Fault;
import dev.frontis.plugins.samples.page.Sample;
import dev.frontis.plugins.samples.page.Sample.Mode;
import dev.frontis.plugins.samples.page.Script;
import dev.frontis.plugins.samples.program.Program;
import dev.frontis.plugins.samples.run.Event;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Holds what a page's samples do against what the page says of them. */
final class Verdict {
  private static final String CORRECT = "correct the page, or the code";
  private static final String DO_NOT_RUN = "mark it compile-only";

  private final Script script;
  private final Program program;
  private final int seconds;
  private final Map<Integer, Sample> samples = new HashMap<>();
  private final List<Fault> faults = new ArrayList<>();
  private final Set<Integer> linesWithValues = new HashSet<>();
  private Sample current;
  private boolean threw;

  Verdict(Script script, Program program, int seconds) {
    this.script = script;
    this.program = program;
    this.seconds = seconds;
    script.samples().forEach(sample -> samples.put(sample.index(), sample));
    current = script.samples().stream().filter(Sample::runs).findFirst().orElseThrow();
  }

  List<Fault> faults() {
    return faults;
  }

  void hear(Event event) {
    String text = event.text();
    switch (event.kind()) {
      case BEGAN -> {
        current = samples.getOrDefault(event.number(), current);
        threw = false;
        linesWithValues.clear();
      }
      case VALUE -> value(event.number(), text);
      case CAUGHT -> caught(event);
      case ENDED -> ended(text);
      case WROTE -> {
        Script.Expected file = script.outputs().get(event.number());
        compare(file.index(), file.text(), text, file.name() + " holds");
      }
      case WROTE_NOTHING -> {
        Script.Expected file = script.outputs().get(event.number());
        faults.add(Fault.atStart(file.index(), "no sample wrote " + file.name()).withHint(CORRECT));
      }
      case THREW -> stop(event, "threw " + text, "if it is meant to, mark it \"throws\"");
      case RETURNED -> stop(event, "returns, so the rest of the page does not run", DO_NOT_RUN);
      case EXITED -> stop(event, "ends the JVM, as System.exit does", DO_NOT_RUN);
      case READ_INPUT -> stop(event, "reads standard input, and nobody is there", DO_NOT_RUN);
      case FLOODED -> stop(event, "prints more than " + text, "make it end, or " + DO_NOT_RUN);
      case TIMED_OUT ->
          stop(
              event,
              "did not end within " + seconds + " s",
              "make it end, " + DO_NOT_RUN + ", or raise samples.timeout");
      case DIED ->
          stop(event, "lost its JVM, which " + text, "see samples.jvm_args, or " + DO_NOT_RUN);
      case DONE -> {}
    }
  }

  private void stop(Event event, String what, String hint) {
    faults.add(
        program.atLine(event.number(), current.index(), "this sample " + what).withHint(hint));
  }

  private void value(int line, String actual) {
    linesWithValues.add(line);
    String claimed = current.values().getOrDefault(line, "");
    if (!claimed.equals(actual.strip())) {
      String message = "this gives " + quoted(actual) + ", not " + quoted(claimed);
      faults.add(new Fault(current.index(), line, 0, message, CORRECT));
    }
  }

  /** The text has the names of the exception's class and of those above it, and then itself. */
  private void caught(Event event) {
    threw = true;
    String[] parts = event.text().split("\n", 2);
    String names = parts[0].replace('$', '.').replace(" ", " .") + " ";
    if (!current.exception().isEmpty() && !names.contains("." + current.exception() + " ")) {
      stop(event, "threw " + parts[1] + ", not " + current.exception(), CORRECT);
    }
  }

  private void ended(String printed) {
    if (current.is(Mode.THROWS) && !threw) {
      faults.add(
          Fault.atStart(current.index(), "this sample is marked \"throws\", but throws nothing")
              .withHint(CORRECT));
    }
    for (int line : current.values().keySet()) {
      if (!linesWithValues.contains(line)) {
        faults.add(
            new Fault(
                current.index(), line, 0, "this line never ran, so it has no value", CORRECT));
      }
    }
    Script.Expected expected = script.prints().get(current.index());
    if (expected != null) {
      compare(expected.index(), expected.text(), printed, "the sample prints");
    }
  }

  private void compare(int index, String expected, String actual, String subject) {
    List<String> wanted = lines(expected);
    List<String> given = lines(actual);
    if (wanted.equals(given)) {
      return;
    }
    int line = 0;
    while (line < wanted.size()
        && line < given.size()
        && wanted.get(line).equals(given.get(line))) {
      line++;
    }
    String message;
    if (line == given.size()) {
      message =
          (line == 0 ? " nothing" : " no more") + " where this has " + quoted(wanted.get(line));
    } else if (line == wanted.size()) {
      message = " more than this, starting with " + quoted(given.get(line));
    } else {
      message = " " + quoted(given.get(line)) + ", not " + quoted(wanted.get(line));
    }
    faults.add(new Fault(index, Math.min(line, wanted.size() - 1), 0, subject + message, CORRECT));
  }

  /** What a reader cannot see does not count, and some Markdown turns tabs into spaces. */
  private static List<String> lines(String text) {
    return text.stripTrailing().lines().map(Verdict::withoutTabs).toList();
  }

  private static String withoutTabs(String line) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      out.append(c == '\t' ? " ".repeat(4 - out.length() % 4) : String.valueOf(c));
    }
    return out.toString().stripTrailing();
  }

  private static String quoted(String text) {
    String line = text.replace("\n", "\\n");
    return "\"" + (line.length() > 200 ? line.substring(0, 200) + "..." : line) + "\"";
  }
}
