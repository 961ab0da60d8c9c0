package dev.frontis.liquid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the tree of one template from its tokens. */
sealed class Parser permits SampleParser {
  final Liquid liquid;
  final Source source;
  final List<LiquidException> warnings = new ArrayList<>();
  private final Set<String> ignoredTags = new HashSet<>();
  Lexer lexer;
  int depth;

  Parser(Liquid liquid, Source source) {
    this.liquid = liquid;
    this.source = source;
    lexer = new Lexer(source);
  }

  /** A block, and the tag that ended it. */
  static final class Section {
    final Block block;
    final Token end;

    Section(Block block, Token end) {
      this.block = block;
      this.end = end;
    }
  }

  Template template() {
    Block body = toEnd();
    return new Template(liquid, source, body, warnings);
  }

  /** Parses up to the end tag of {@code opener}. */
  Block body(Token opener) {
    return section(opener).block;
  }

  /** Parses up to the end tag of {@code opener} or one of its dividers, such as {@code else}. */
  Section section(Token opener, String... dividers) {
    enter(opener);
    Block.Builder block = new Block.Builder();
    String closer = "end" + opener.name;
    for (Token token = next(); token != null; token = next()) {
      boolean ends = token.name.equals(closer) || Arrays.asList(dividers).contains(token.name);
      if (ends && mayEnd(token, opener)) {
        depth--;
        return new Section(block.build(), token);
      }
      add(block, token, opener);
    }
    throw opener.neverClosed();
  }

  /** Parses the lines of a {@code liquid} tag. */
  Block lines(Token tag) {
    enter(tag);
    Lexer outer = lexer;
    lexer = Lexer.linesOf(tag);
    Block block = toEnd();
    lexer = outer;
    depth--;
    return block;
  }

  String rawBody(Token opener) {
    return lexer.raw(opener, liquid.jekyll && opener.name.equals("raw"));
  }

  /** Passes over a comment, in which only nested comments and raw blocks mean anything. */
  void skipComment(Token opener) {
    int open = 1;
    while (open > 0) {
      Token token = lexer.nextInComment();
      if (token == null) {
        throw opener.neverClosed();
      }
      switch (token.name) {
        case "comment" -> open++;
        case "endcomment" -> open--;
        case "raw" -> lexer.raw(token, false);
        default -> {}
      }
    }
  }

  Markup markup(Token token) {
    return markup(token.markup, token.markupSpot, true);
  }

  Markup markup(String text, Spot spot, boolean exact) {
    return new Markup(liquid, text, spot, exact, warnings);
  }

  void warn(LiquidException warning) {
    warnings.add(warning);
  }

  @Nullable Token next() {
    return lexer.next();
  }

  /** Returns whether a tag that has the name of an end tag or a divider belongs to this opener. */
  boolean mayEnd(Token end, Token opener) {
    return true;
  }

  private Block toEnd() {
    Block.Builder block = new Block.Builder();
    for (Token token = next(); token != null; token = next()) {
      add(block, token, null);
    }
    return block.build();
  }

  private void enter(Token opener) {
    if (++depth > liquid.maxDepth) {
      throw opener.spot.error("blocks are nested more than " + liquid.maxDepth + " deep", null);
    }
  }

  void add(Block.Builder block, Token token, @Nullable Token opener) {
    if (token.kind == Token.Kind.TEXT) {
      block.addText(token.markup, token.spot);
    } else if (token.kind == Token.Kind.OUTPUT) {
      block.add(new Output(markup(token).filtered()), token.spot);
    } else {
      Node node = tag(token);
      if (node == null) {
        unknown(token, opener);
      } else {
        block.add(node, token.spot);
      }
    }
  }

  private @Nullable Node tag(Token token) {
    Tag custom = liquid.tags.get(token.name);
    if (custom == null) {
      return StandardTags.parse(this, token);
    }
    try {
      return Objects.requireNonNull(custom.parse(new TagSource(this, token)), "the tag gave null");
    } catch (RuntimeException e) {
      throw LiquidException.locate(e, token.spot.position(), null);
    }
  }

  private void unknown(Token token, @Nullable Token opener) {
    String name = token.name;
    String closed = name.startsWith("end") ? name.substring(3) : "";
    if (ignoredTags.contains(closed)) {
      return;
    }
    boolean misplaced =
        name.equals("else")
            || name.equals("elsif")
            || name.equals("when")
            || StandardTags.NAMES.contains(closed)
            || liquid.tags.containsKey(closed);
    if (misplaced) {
      throw token.spot.error(
          "unexpected '" + name + "'",
          opener == null
              ? "No block is open here."
              : "The '"
                  + opener.name
                  + "' on line "
                  + opener.spot.position().line()
                  + " is still open; it ends with {% end"
                  + opener.name
                  + " %}.");
    }
    List<String> known = new ArrayList<>(StandardTags.NAMES);
    known.addAll(liquid.tags.keySet());
    if (opener != null) {
      known.addAll(List.of("else", "elsif", "when", "end" + opener.name));
    }
    String hint = Suggestions.didYouMean(name, known);
    if (!liquid.ignoreUnknownTags) {
      throw token.spot.error("unknown tag '" + name + "'", hint);
    }
    ignoredTags.add(name);
    warn(token.spot.error("unknown tag '" + name + "' renders nothing", hint));
  }
}
