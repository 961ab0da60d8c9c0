package dev.frontis.plugins.samples.program;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.compiler.Token;
import dev.frontis.plugins.samples.program.Piece.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PieceTest {
  private static final List<Map.Entry<String, Kind>> PIECES =
      List.of(
          Map.entry("import static a.B.*;", Kind.IMPORT),
          Map.entry("@A(b = {1}) public final class C { int d; }", Kind.TYPE),
          Map.entry("record R<T>(T a) {}", Kind.TYPE),
          Map.entry("@interface A {}", Kind.TYPE),
          Map.entry("static <T extends A & B> Map<T, int[]> f(T t) throws E { }", Kind.METHOD),
          Map.entry("record = f(\"};\", '{');", Kind.STATEMENT),
          Map.entry("List.<A>of(a < b, c > (d));", Kind.STATEMENT),
          Map.entry("int a, b[] = {1}, c = f(2);", Kind.STATEMENT),
          Map.entry("new A() { void f() {} }.f();", Kind.STATEMENT),
          Map.entry("if (a) do b(); while (c); else { /* } */ }", Kind.STATEMENT),
          Map.entry("do { a(); } while (b);", Kind.STATEMENT),
          Map.entry("while (a) {}", Kind.STATEMENT),
          Map.entry("try (A a = b()) {} catch (E e) {} finally {}", Kind.STATEMENT),
          Map.entry("switch (a) { default -> {} }", Kind.STATEMENT));

  @Test
  void piecesInAnyOrderAreToldApart() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      List<Map.Entry<String, Kind>> chosen = new ArrayList<>();
      random.ints(6, 0, PIECES.size()).forEach(index -> chosen.add(PIECES.get(index)));
      String text = String.join(" // ;\n", chosen.stream().map(Map.Entry::getKey).toList());

      assertThat(Piece.allOf(text))
          .map(piece -> Map.entry(text.substring(piece.start(), piece.end()), piece.kind()))
          .isEqualTo(chosen);
    }
  }

  @Test
  void noTokenOfAnyTextIsLost() {
    String[] words =
        "{ } ( ) [ ] ; @ < > : \" ' /* // \n do while else class non - sealed static a void main"
            .split(" ", -1);
    Random random = new Random(2);
    for (int round = 0; round < 2000; round++) {
      String text =
          String.join(" ", random.ints(12, 0, words.length).mapToObj(i -> words[i]).toList());
      List<Token> tokens = new ArrayList<>();
      for (Piece piece : Piece.allOf(text)) {
        tokens.addAll(piece.tokens());
        assertThat(piece.tokens()).as(text).containsAll(piece.modifiersOfMembers());
      }

      assertThat(tokens).as(text).isEqualTo(Token.allOf(text));
    }
  }
}
