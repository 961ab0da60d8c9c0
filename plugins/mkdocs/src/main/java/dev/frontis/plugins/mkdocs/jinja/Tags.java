package dev.frontis.plugins.mkdocs.jinja;

import io.pebbletemplates.pebble.lexer.Token;
import io.pebbletemplates.pebble.node.BlockNode;
import io.pebbletemplates.pebble.node.BodyNode;
import io.pebbletemplates.pebble.node.RenderableNode;
import io.pebbletemplates.pebble.node.expression.Expression;
import io.pebbletemplates.pebble.parser.Parser;
import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.PebbleTemplateImpl;
import io.pebbletemplates.pebble.tokenParser.TokenParser;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Parses Jinja's tags. One instance serves one template. */
final class Tags implements TokenParser {
  /** The names of what {@link Scanner} turns into tags, which no template can write. */
  static final String TEXT = " text";

  static final String PRINT = " print";

  /** The variable that holds the body of the tag {@code filter}. */
  static final String BODY = " body";

  private static final List<String> NAMES =
      List.of(
          TEXT,
          PRINT,
          "if",
          "for",
          "set",
          "with",
          "filter",
          "do",
          "macro",
          "call",
          "include",
          "import",
          "from",
          "extends",
          "block",
          "autoescape");

  private final List<BlockNode> blocks;

  private Tags(List<BlockNode> blocks) {
    this.blocks = blocks;
  }

  /** Returns the parser of each tag, which add the blocks that they find to a list. */
  static Map<String, TokenParser> all(List<BlockNode> blocks) {
    Map<String, TokenParser> all = new HashMap<>();
    Tags tags = new Tags(blocks);
    for (String name : NAMES) {
      all.put(name, tags);
    }
    return all;
  }

  @Override
  public String getTag() {
    return TEXT;
  }

  @Override
  public RenderableNode parse(Token token, Parser parser) {
    Tag tag = new Tag(token, parser);
    if (token.getValue().equals("block")) {
      return block(tag, parser);
    }
    Statement.Action action =
        switch (token.getValue()) {
          case TEXT -> text(tag);
          case PRINT -> print(tag);
          case "if" -> conditional(tag);
          case "for" -> Loop.parse(tag);
          case "set" -> set(tag);
          case "with" -> with(tag);
          case "filter" -> filter(tag);
          case "do" -> evaluate(tag);
          case "macro" -> Macro.parseDefinition(tag);
          case "call" -> Macro.parseCall(tag);
          case "include" -> Imports.include(tag);
          case "import" -> Imports.whole(tag);
          case "from" -> Imports.names(tag);
          case "extends" -> Imports.parent(tag);
          default -> autoescape(tag);
        };
    tag.end();
    return new Statement(token.getLineNumber(), action);
  }

  private BlockNode block(Tag tag, Parser parser) {
    String name = tag.name();
    tag.take("scoped");
    tag.take("required");
    parser.pushBlockStack(name);
    BlockNode block = new BlockNode(tag.line(), name, tag.body());
    parser.popBlockStack();
    tag.take(name);
    tag.end();
    blocks.add(block);
    return block;
  }

  private static Statement.Action text(Tag tag) {
    String text = tag.string();
    return (self, out, context) -> Run.of(context).write(out, text);
  }

  private static Statement.Action print(Tag tag) {
    String written = tag.string();
    Expression<?> expression = tag.tuple();
    int line = tag.line();
    return (self, out, context) -> {
      Run run = Run.of(context);
      try {
        Object value = expression.evaluate(self, context);
        run.write(out, Values.text(value));
        if (run.lapses != null && value instanceof Undefined it && !it.name().equals("else")) {
          run.lapses.accept(new Lapse(it.failure().at(self.getName(), line).problem(), false));
        }
      } catch (Failure e) {
        if (run.lapses == null || run.isSpent()) {
          throw e;
        }
        run.lapses.accept(new Lapse(e.at(self.getName(), line).problem(), true));
        run.write(out, written);
      }
    };
  }

  private static Statement.Action conditional(Tag tag) {
    Expression<?> condition = tag.tuple();
    BodyNode then = tag.body("elif", "else");
    Statement otherwise;
    if (tag.stoppedAt("elif")) {
      otherwise = new Statement(tag.currentLine(), conditional(tag));
    } else {
      otherwise = tag.stoppedAt("else") ? new Statement(tag.line(), tag.body()::render) : null;
    }
    return (self, out, context) -> {
      if (Values.isTrue(condition.evaluate(self, context))) {
        then.render(self, out, context);
      } else if (otherwise != null) {
        otherwise.render(self, out, context);
      }
    };
  }

  private static Statement.Action set(Tag tag) {
    Target target = Target.parse(tag);
    if (tag.take("=")) {
      Expression<?> value = tag.tuple();
      return (self, out, context) -> target.assign(value.evaluate(self, context), context);
    }
    BodyNode body = tag.body();
    return (self, out, context) -> target.assign(capture(body, self, context), context);
  }

  private static Statement.Action with(Tag tag) {
    Map<String, Expression<?>> values = new LinkedHashMap<>();
    while (!tag.atEnd()) {
      String name = tag.name();
      tag.expect("=");
      values.put(name, tag.expression());
      tag.take(",");
    }
    BodyNode body = tag.body();
    return (self, out, context) -> {
      Map<String, @Nullable Object> own = new HashMap<>();
      values.forEach((name, value) -> own.put(name, value.evaluate(self, context)));
      context.getScopeChain().pushScope(own);
      body.render(self, out, context);
      context.getScopeChain().popScope();
    };
  }

  private static Statement.Action filter(Tag tag) {
    Expression<?> filters = tag.expression();
    BodyNode body = tag.body();
    return (self, out, context) -> {
      context.getScopeChain().put(BODY, capture(body, self, context));
      Run.of(context).write(out, Values.text(filters.evaluate(self, context)));
    };
  }

  private static Statement.Action evaluate(Tag tag) {
    Expression<?> expression = tag.tuple();
    return (self, out, context) -> expression.evaluate(self, context);
  }

  private static Statement.Action autoescape(Tag tag) {
    if (!tag.take("false")) {
      throw tag.failure("only \"autoescape false\" is supported", "use the filter \"e\"");
    }
    return tag.body()::render;
  }

  /** Returns what a body shows. What it sets is not seen after it. */
  static String capture(BodyNode body, PebbleTemplateImpl self, EvaluationContextImpl context) {
    StringWriter out = new StringWriter();
    context.getScopeChain().pushScope();
    try {
      body.render(self, out, context);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    context.getScopeChain().popScope();
    return out.toString();
  }
}
