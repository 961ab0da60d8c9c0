package dev.frontis.distribution.cases;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A small site, the commands to run in it, and what must hold after the last of them. */
record Case(
    String name,
    int line,
    List<Input> inputs,
    Map<String, String> environment,
    List<List<String>> commands,
    List<Integer> statuses,
    List<Expectation> expectations) {
  /** Puts one file into the site. */
  interface Input {
    void writeTo(Path site) throws IOException;
  }

  /** Asserts one thing about the last command, or about the site after it. */
  interface Expectation {
    void check(Outcome outcome, Path site) throws IOException;
  }

  record Outcome(int status, String out, String err) {
    String messages() {
      return out + err;
    }
  }

  /** Starts a case, whose lists the reader then fills. */
  Case(String name, int line) {
    this(
        name,
        line,
        new ArrayList<>(),
        new TreeMap<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }
}
