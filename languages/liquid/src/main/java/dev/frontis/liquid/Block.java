package dev.frontis.liquid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sequence of nodes. */
final class Block implements Silent {
  static final Block EMPTY = new Builder().build();

  private final Node[] nodes;
  private final Spot[] spots;
  private final boolean silent;

  private Block(Builder builder) {
    nodes = builder.nodes.toArray(new Node[0]);
    spots = builder.spots.toArray(new Spot[0]);
    silent = builder.silent;
  }

  @Override
  public void render(Context context, StringBuilder out) {
    Spot outer = context.at;
    for (int i = 0; i < nodes.length && context.interrupt == Interrupt.NONE; i++) {
      context.at = spots[i];
      nodes[i].render(context, out);
      context.checkLength(out.length());
    }
    context.at = outer;
  }

  @Override
  public boolean isSilent() {
    return silent;
  }

  /** Returns the output if it is one fixed text, else null. */
  @Nullable String plainText() {
    return nodes.length == 1 && nodes[0] instanceof Plain plain ? plain.text : null;
  }

  String capture(Context context) {
    StringBuilder out = new StringBuilder();
    render(context, out);
    return out.toString();
  }

  Block withoutText() {
    Builder kept = new Builder();
    for (int i = 0; i < nodes.length; i++) {
      if (!(nodes[i] instanceof Plain)) {
        kept.add(nodes[i], spots[i]);
      }
    }
    return kept.build();
  }

  /** Returns whether all the branches of a tag are silent, and if so takes their text out. */
  static boolean silence(List<Block> branches) {
    for (Block branch : branches) {
      if (!branch.silent) {
        return false;
      }
    }
    for (int i = 0; i < branches.size(); i++) {
      branches.set(i, branches.get(i).withoutText());
    }
    return true;
  }

  /** Text to print as it is. */
  static final class Plain implements Node {
    private final String text;

    Plain(String text) {
      this.text = text;
    }

    @Override
    public void render(Context context, StringBuilder out) {
      out.append(text);
    }
  }

  static final class Builder {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Spot> spots = new ArrayList<>();
    private boolean silent = true;

    void addText(String text, Spot spot) {
      if (!text.isEmpty()) {
        nodes.add(new Plain(text));
        spots.add(spot);
        silent &= Text.isBlank(text);
      }
    }

    void add(Node node, Spot spot) {
      if (node instanceof Block inner) {
        nodes.addAll(Arrays.asList(inner.nodes));
        spots.addAll(Arrays.asList(inner.spots));
      } else {
        nodes.add(node);
        spots.add(spot);
      }
      silent &= node instanceof Silent quiet && quiet.isSilent();
    }

    Block build() {
      return new Block(this);
    }
  }
}
