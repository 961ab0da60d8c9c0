package dev.frontis.plugins.samples.program;

import dev.frontis.compiler.SourceCompiler;
import dev.frontis.plugins.samples.page.Fault;
import dev.frontis.plugins.samples.page.Sample;
import dev.frontis.plugins.samples.page.Sample.Mode;
import dev.frontis.plugins.samples.program.Piece.Kind;
import dev.frontis.plugins.samples.run.Runner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The samples of a page, compiled as one file. Imports and types go to its top level, methods into
 * one class, and all statements into one method of that class, so that they share a scope.
 */
public final class Program {
  private static final String LISTENER = "$listener";
  private static final String PARAMETERS =
      "(java.util.function.BiConsumer<java.lang.String, java.lang.Object> "
          + LISTENER
          + ") throws java.lang.Throwable {";

  private final List<Parts> samples;
  private final List<Fault> faults = new ArrayList<>();
  private final Source text;
  private Map<String, byte[]> classes = Map.of();

  private Program(List<Sample> samples) {
    this.samples = samples.stream().map(Parts::new).toList();
    text = new Source();
  }

  public static Program of(List<Sample> samples, SourceCompiler compiler) {
    Program program = new Program(samples);
    // One such bracket would put the compiler's errors into every later sample.
    for (Parts parts : program.samples) {
      int at = Piece.unmatchedBracket(parts.sample.text());
      if (at >= 0) {
        String message = "this \"" + parts.sample.text().charAt(at) + "\" has no partner";
        program.faults.add(
            parts.originOf(at).fault(0, message).withHint("a sample closes all that it opens"));
      }
    }
    if (program.faults.isEmpty() && !samples.isEmpty()) {
      program.compile(compiler);
    }
    return program;
  }

  public List<Fault> faults() {
    return faults;
  }

  /** Returns the class files, by their binary names. */
  public Map<String, byte[]> classes() {
    return classes;
  }

  /** Returns a fault at a line of a stack trace, or else at the start of a listing. */
  public Fault atLine(int line, int listing, String message) {
    Source.Origin origin = text.originOf(line);
    return origin == null
        ? Fault.atStart(listing, message)
        : new Fault(origin.listing(), origin.line(), 0, message, "");
  }

  /** Returns the start of a call that tells the runner of an event. */
  static String tell(String event, int number) {
    return LISTENER + ".accept(\"" + event + " " + number + "\", ";
  }

  private void compile(SourceCompiler compiler) {
    text.add("", samples.get(0).sample);
    StringBuilder all = new StringBuilder();
    samples.forEach(parts -> all.append(parts.sample.text()).append('\n'));
    compiler.usualImports(all.toString()).forEach(type -> text.add("import " + type + ";"));
    copyAll(Kind.IMPORT, "");
    copyAll(Kind.TYPE, "");
    text.add("public final class " + Runner.CLASS + " {", samples.get(0).sample);
    copyAll(Kind.METHOD, "static");
    // Samples that are only compiled are left out of the method that runs, and so need another.
    boolean twice = samples.stream().anyMatch(parts -> !parts.sample.runs());
    if (twice) {
      addMethod("$compile", samples);
    }
    int running = text.length();
    addMethod(Runner.METHOD, samples.stream().filter(parts -> parts.sample.runs()).toList());
    text.add("}");

    SourceCompiler.Result result = compiler.compile(Runner.FILE, text.toString());
    classes = result.classes();
    boolean onlyRunning =
        twice && result.mistakes().stream().allMatch(it -> it.offset() >= running);
    String hint =
        onlyRunning ? "a sample that runs cannot use a variable of one that is only compiled" : "";
    result.mistakes().stream()
        .map(mistake -> text.at(mistake.offset(), plain(mistake.message())).withHint(hint))
        .distinct()
        .forEach(faults::add);
  }

  /** The class around the samples is nothing that their author wrote. */
  private static String plain(String message) {
    return message
        .replace(" for the type " + Runner.CLASS, "")
        .replace(" in the type " + Runner.CLASS, "");
  }

  private void copyAll(Kind kind, String before) {
    for (Parts parts : samples) {
      for (Piece piece : parts.of(kind)) {
        text.add(before, parts.sample);
        parts.copy(piece, text);
      }
    }
  }

  private void addMethod(String name, List<Parts> chosen) {
    text.add("public static void " + name + PARAMETERS, samples.get(0).sample);
    for (Parts parts : chosen) {
      Sample sample = parts.sample;
      text.add(tell("BEGAN", sample.index()) + "null);", sample);
      text.add(sample.is(Mode.THROWS) ? "try {" : sample.is(Mode.COMPILE_ERROR) ? "{" : "");
      for (Piece statement : parts.of(Kind.STATEMENT)) {
        // Java lets anything follow an "if", even where its body throws or never ends.
        text.add(statement.mayNotComplete() ? "if (true)" : "");
        parts.copy(statement, text);
      }
      parts.callsOfMain().forEach(call -> text.add(call, sample));
      if (sample.is(Mode.THROWS)) {
        text.add("} catch (java.lang.Throwable $thrown) {" + tell("CAUGHT", 0) + "$thrown); }");
      } else if (sample.is(Mode.COMPILE_ERROR)) {
        text.add("}");
      }
      text.add(tell("ENDED", sample.index()) + "null);");
    }
    text.add("}");
  }
}
