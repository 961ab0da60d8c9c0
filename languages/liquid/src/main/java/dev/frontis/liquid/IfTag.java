package dev.frontis.liquid;

import java.util.ArrayList;
import java.util.List;

/** {@code if} and {@code unless}, with their {@code elsif} and {@code else} branches. */
final class IfTag implements Silent {
  private final boolean negated;
  private final Expression[] conditions;
  private final Spot[] spots;
  private final Block[] branches;
  private final boolean silent;

  private IfTag(
      boolean negated, List<Expression> conditions, List<Spot> spots, List<Block> branches) {
    this.negated = negated;
    this.silent = Block.silence(branches);
    this.conditions = conditions.toArray(new Expression[0]);
    this.spots = spots.toArray(new Spot[0]);
    this.branches = branches.toArray(new Block[0]);
  }

  static Node parse(Parser parser, Token tag) {
    List<Expression> conditions = new ArrayList<>();
    List<Spot> spots = new ArrayList<>();
    List<Block> branches = new ArrayList<>();
    Token head = tag;
    while (!head.name.startsWith("end")) {
      boolean isElse = head.name.equals("else");
      if (isElse && !head.markup.isEmpty() && parser.liquid.syntax != Liquid.Syntax.LAX) {
        parser.warn(
            head.markupSpot.error(
                "what follows 'else' is ignored", "For another condition, write 'elsif'."));
      }
      conditions.add(isElse ? new Literal(true) : parser.markup(head).condition());
      spots.add(head.spot);
      Parser.Section section = parser.section(tag, "elsif", "else");
      branches.add(section.block);
      head = section.end;
    }
    return new IfTag(tag.name.equals("unless"), conditions, spots, branches);
  }

  @Override
  public void render(Context context, StringBuilder out) {
    for (int i = 0; i < conditions.length; i++) {
      context.at = spots[i];
      if (conditions[i].test(context) != (negated && i == 0)) {
        branches[i].render(context, out);
        return;
      }
    }
  }

  @Override
  public boolean isSilent() {
    return silent;
  }
}
