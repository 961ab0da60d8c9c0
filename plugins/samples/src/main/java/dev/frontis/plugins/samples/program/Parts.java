package dev.frontis.plugins.samples.program;

import dev.frontis.compiler.Token;
import dev.frontis.plugins.samples.page.Sample;
import dev.frontis.plugins.samples.program.Piece.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A sample in its pieces, which it can copy into a program. */
final class Parts {
  final Sample sample;
  private final List<Piece> pieces;
  private final String text;
  private final NavigableMap<Integer, Integer> linesByOffset = new TreeMap<>();

  /** The code to put before an offset, so that a line tells its value. */
  private final NavigableMap<Integer, String> additions = new TreeMap<>();

  Parts(Sample sample) {
    this.sample = sample;
    pieces = Piece.allOf(sample.text());
    StringBuilder code = new StringBuilder(sample.text());
    for (Piece piece : pieces) {
      for (Token modifier : piece.modifiersOfMembers()) {
        int length = modifier.text().length();
        code.replace(modifier.start(), modifier.start() + length, " ".repeat(length));
      }
    }
    text = code.toString();
    int offset = 0;
    for (String line : text.split("\n", -1)) {
      int number = linesByOffset.size();
      if (sample.values().containsKey(number)) {
        int indent = line.length() - line.stripLeading().length();
        additions.put(offset + indent, Program.tell("VALUE", number) + "(");
        additions.put(offset + line.indexOf(Sample.ARROW), "))");
      }
      linesByOffset.put(offset, number);
      offset += line.length() + 1;
    }
  }

  List<Piece> of(Kind kind) {
    return pieces.stream().filter(piece -> piece.kind() == kind).toList();
  }

  /** A sample with a main method and no statements is a whole program, and is started. */
  List<String> callsOfMain() {
    List<String> calls = new ArrayList<>();
    if (of(Kind.STATEMENT).isEmpty()) {
      pieces.stream().map(Piece::callOfMain).filter(call -> !call.isEmpty()).forEach(calls::add);
    }
    return calls;
  }

  Source.Origin originOf(int offset) {
    int start = linesByOffset.headMap(offset, true).lastKey();
    return new Source.Origin(
        sample.index(), linesByOffset.getOrDefault(start, 0), offset - start + 1);
  }

  void copy(Piece piece, Source source) {
    int from = piece.start();
    for (Map.Entry<Integer, String> addition : additions.subMap(from, piece.end()).entrySet()) {
      source.copy(sample, originOf(from), text.substring(from, addition.getKey()));
      from = addition.getKey();
      source.copy(
          sample, new Source.Origin(sample.index(), originOf(from).line(), 0), addition.getValue());
    }
    source.copy(sample, originOf(from), text.substring(from, piece.end()));
  }
}
