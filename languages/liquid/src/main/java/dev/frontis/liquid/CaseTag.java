package dev.frontis.liquid;

import java.util.ArrayList;
import java.util.List;

/**
 * {@code case}. Every {@code when} that matches is rendered, once for each value that matches.
 *
 * @param tests the tests of each branch; none for an {@code else}
 */
record CaseTag(List<List<Expression>> tests, List<Block> branches, boolean silent)
    implements Silent {
  static Node parse(Parser parser, Token tag) {
    Expression subject = parser.markup(tag).expression();
    List<List<Expression>> tests = new ArrayList<>();
    List<Block> branches = new ArrayList<>();
    Parser.Section section = parser.section(tag, "when", "else");
    boolean silentStart = section.block.isSilent();
    while (!section.end.name.startsWith("end")) {
      Token head = section.end;
      List<Expression> matches = new ArrayList<>();
      if (head.name.equals("when")) {
        for (Expression value : parser.markup(head).alternatives()) {
          matches.add(Comparison.of(subject, "==", value));
        }
      } else if (!head.markup.isEmpty()) {
        throw head.markupSpot.error("'else' takes no condition", "Use 'when'.");
      }
      tests.add(matches);
      section = parser.section(tag, "when", "else");
      branches.add(section.block);
    }
    return new CaseTag(tests, branches, silentStart && Block.silence(branches));
  }

  @Override
  public void render(Context context, StringBuilder out) {
    boolean matched = false;
    for (int i = 0; i < branches.size(); i++) {
      if (tests.get(i).isEmpty() && !matched) {
        branches.get(i).render(context, out);
      }
      for (Expression test : tests.get(i)) {
        if (test.test(context)) {
          matched = true;
          branches.get(i).render(context, out);
        }
      }
    }
  }

  @Override
  public boolean isSilent() {
    return silent;
  }
}
