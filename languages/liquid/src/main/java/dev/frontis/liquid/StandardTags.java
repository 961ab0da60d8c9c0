package dev.frontis.liquid;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the tags of the language itself. */
final class StandardTags {
  static final List<String> NAMES =
      List.of(
          "assign",
          "break",
          "capture",
          "case",
          "comment",
          "continue",
          "cycle",
          "decrement",
          "doc",
          "echo",
          "for",
          "if",
          "ifchanged",
          "include",
          "increment",
          "liquid",
          "raw",
          "render",
          "tablerow",
          "unless");

  private StandardTags() {}

  /** Returns null if the tag is not a standard one. */
  static @Nullable Node parse(Parser parser, Token tag) {
    return switch (tag.name) {
      case "if", "unless" -> IfTag.parse(parser, tag);
      case "case" -> CaseTag.parse(parser, tag);
      case "for" -> ForTag.parse(parser, tag);
      case "tablerow" -> TableRowTag.parse(parser, tag);
      case "break" -> Interrupt.BREAK;
      case "continue" -> Interrupt.CONTINUE;
      case "assign" -> AssignTag.assign(parser, tag);
      case "capture" -> AssignTag.capture(parser, tag);
      case "increment", "decrement" -> CounterTag.parse(tag);
      case "cycle" -> CycleTag.parse(parser.markup(tag));
      case "ifchanged" -> IfChangedTag.parse(parser, tag);
      case "echo" -> new Output(parser.markup(tag).filtered());
      case "render" -> PartialCall.parse(parser.markup(tag), true);
      case "include" -> PartialCall.parse(parser.markup(tag), false);
      case "liquid" -> parser.lines(tag);
      case "raw" -> {
        String text = unparsed(parser, tag);
        yield text.isEmpty() ? Block.EMPTY : new Block.Plain(text);
      }
      case "doc" -> {
        unparsed(parser, tag);
        yield Block.EMPTY;
      }
      case "comment" -> {
        parser.skipComment(tag);
        yield Block.EMPTY;
      }
      case "#" -> inlineComment(tag);
      default -> null;
    };
  }

  private static String unparsed(Parser parser, Token tag) {
    if (!tag.markup.isEmpty()) {
      throw tag.markupSpot.error("'" + tag.name + "' takes no arguments", null);
    }
    return parser.rawBody(tag);
  }

  private static Node inlineComment(Token tag) {
    String text = tag.markup;
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i)) {
      i = Text.skipSpace(text, i, text.length());
      if (i < text.length() && text.charAt(i) != '#') {
        throw tag.markupSpot.plus(i).error("each line of this comment must start with '#'", null);
      }
    }
    return Block.EMPTY;
  }
}
