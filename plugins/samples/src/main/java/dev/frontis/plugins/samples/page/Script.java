package dev.frontis.plugins.samples.page;

import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.plugins.samples.page.Sample.Mode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What the listings of a page ask for.
 *
 * @param prints what samples must print, by their indexes
 * @param inputs the files that the samples find, by name
 * @param outputs the files that they must leave
 * @param faults the marks that make no sense
 */
public record Script(
    List<Sample> samples,
    Map<Integer, Expected> prints,
    Map<String, String> inputs,
    List<Expected> outputs,
    List<Fault> faults) {
  private static final String THROWS = "throws";
  private static final String COMPILE_ONLY = "compile-only";
  private static final String COMPILE_ERROR = "compile-error";
  private static final String VALUES = "values";
  static final List<String> MARKS =
      List.of(Listing.CHECK, Listing.HIDDEN, COMPILE_ONLY, COMPILE_ERROR, THROWS, VALUES);

  /** The text of the listing at an index, and the name of the file that it shows, if any. */
  public record Expected(int index, String name, String text) {}

  public static Script of(List<Listing> listings) {
    Script script =
        new Script(
            new ArrayList<>(),
            new HashMap<>(),
            new LinkedHashMap<>(),
            new ArrayList<>(),
            new ArrayList<>());
    for (int index = 0; index < listings.size(); index++) {
      script.add(index, listings.get(index));
    }
    if (script.samples.stream().noneMatch(Sample::runs)) {
      for (Expected file : script.outputs) {
        script.refuse(file.index(), "no sample on this page runs", "mark one \"java check\"");
      }
    }
    return script;
  }

  public List<String> outputNames() {
    return outputs.stream().map(Expected::name).toList();
  }

  private void add(int index, Listing listing) {
    String input = listing.value(Listing.INPUT);
    String file = Objects.requireNonNullElse(listing.value(Listing.OUTPUT), "");
    if (listing.has(Listing.CHECK) || Listing.missesCheck(listing.language(), listing.words())) {
      addSample(index, listing);
    } else if (input == null && file.isEmpty()) {
      addPrinted(index, listing);
    } else if (!isInFolder(input == null ? file : input)) {
      refuse(index, "this file is not in the samples' folder", "give a name such as tea.txt");
    } else if (input == null) {
      outputs.add(new Expected(index, file, listing.text()));
    } else if (inputs.put(input, listing.text()) != null) {
      refuse(index, "this page already has the input " + input, "give it another name");
    }
  }

  private static boolean isInFolder(String name) {
    return !name.matches("[/]?|/.*|.*[\\\\:\\x00].*")
        && !List.of(name.split("/", -1)).contains("..")
        && !Names.normalize(name).isEmpty();
  }

  private void addPrinted(int index, Listing listing) {
    Sample last = samples.isEmpty() ? null : samples.get(samples.size() - 1);
    if (last == null || prints.containsKey(last.index())) {
      refuse(index, "this output follows no sample", "mark the code above it \"java check\"");
    } else if (!last.runs()) {
      refuse(index, "this is the output of a sample that is not run", "take away \"output\"");
    } else {
      prints.put(last.index(), new Expected(index, "", listing.text()));
    }
  }

  private void addSample(int index, Listing listing) {
    if (!listing.language().equalsIgnoreCase("java")) {
      refuse(
          index,
          "only a block of Java can be checked",
          "write \"java check\", or take away \"check\"");
      return;
    }
    for (String word : listing.words()) {
      // Other words are for the look of the block, so only a near miss is refused.
      String meant = MARKS.contains(word) ? null : Spelling.nearest(word, MARKS);
      if (meant != null) {
        refuse(index, "a sample has no mark \"" + word + "\"", "did you mean \"" + meant + "\"?");
      }
    }
    String exception = listing.value(THROWS);
    List<Mode> modes = new ArrayList<>();
    if (exception != null) {
      modes.add(Mode.THROWS);
    }
    if (listing.has(COMPILE_ONLY)) {
      modes.add(Mode.COMPILE_ONLY);
    }
    if (listing.has(COMPILE_ERROR)) {
      modes.add(Mode.COMPILE_ERROR);
    }
    if (modes.size() > 1) {
      refuse(
          index,
          "the marks of this sample contradict each other",
          "keep one of throws, compile-only and compile-error");
    }
    samples.add(
        new Sample(
            index,
            listing.text(),
            modes.isEmpty() ? Mode.RUN : modes.get(0),
            Objects.requireNonNullElse(exception, ""),
            listing.has(VALUES) ? values(listing.text()) : Map.of()));
  }

  private static Map<Integer, String> values(String text) {
    Map<Integer, String> values = new TreeMap<>();
    String[] lines = text.split("\n", -1);
    for (int line = 0; line < lines.length; line++) {
      int arrow = lines[line].indexOf(Sample.ARROW);
      if (arrow >= 0) {
        values.put(line, lines[line].substring(arrow + Sample.ARROW.length()).strip());
      }
    }
    return values;
  }

  private void refuse(int index, String message, String hint) {
    faults.add(Fault.atStart(index, message).withHint(hint));
  }
}
