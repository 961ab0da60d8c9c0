package dev.frontis.plugins.mkdocs.jinja;

import io.pebbletemplates.pebble.error.PebbleException;
import io.pebbletemplates.pebble.lexer.Token;
import io.pebbletemplates.pebble.lexer.TokenStream;
import io.pebbletemplates.pebble.node.BlockNode;
import io.pebbletemplates.pebble.node.BodyNode;
import io.pebbletemplates.pebble.node.RenderableNode;
import io.pebbletemplates.pebble.parser.Parser;
import io.pebbletemplates.pebble.parser.ParserImpl;
import io.pebbletemplates.pebble.parser.ParserOptions;
import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.Hierarchy;
import io.pebbletemplates.pebble.template.PebbleTemplateImpl;
import io.pebbletemplates.pebble.template.ScopeChain;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A parsed template, under the name that messages give its file. */
final class Template extends PebbleTemplateImpl {
  private final BodyNode body;
  private final List<BlockNode> blocks;

  private Template(String shown, BodyNode body, List<BlockNode> blocks) {
    super(null, body, shown);
    this.body = body;
    this.blocks = blocks;
    for (BlockNode block : blocks) {
      registerBlock(block.getBlock());
    }
  }

  static Template parse(Source source, Syntax syntax) {
    List<BlockNode> blocks = new ArrayList<>();
    Parser parser =
        new ParserImpl(Operators.UNARY, Operators.BINARY, Tags.all(blocks), new ParserOptions());
    TokenStream tokens = new TokenStream(new Scanner(source, syntax).tokens(), source.shown());
    try {
      return new Template(source.shown(), parser.parse(tokens).getBody(), blocks);
    } catch (PebbleException e) {
      Token found = tokens.current();
      String what =
          found.test(Token.Type.EXECUTE_END)
              ? "the tag ends too early"
              : "\"" + found.getValue() + "\" is not expected here";
      throw new Failure(
          new Failure(what, Scanner.RAW_HINT)
              .at(source.shown(), found.getLineNumber())
              .problem()
              .withCause(e));
    }
  }

  static Failure failure(PebbleException e) {
    return new Failure(e.getPebbleMessage()).at(e.getFileName(), e.getLineNumber());
  }

  /** Pebble asks for its engine's parts only in nodes of its own that Jinja has no use for. */
  static EvaluationContextImpl context(PebbleTemplateImpl template, ScopeChain scopes) {
    return new EvaluationContextImpl(
        template,
        false,
        Locale.ROOT,
        -1,
        null,
        null,
        null,
        List.of(),
        Map.of(),
        scopes,
        null,
        null);
  }

  void render(Writer out, ScopeChain scopes) throws IOException {
    EvaluationContextImpl context = context(this, scopes);
    Hierarchy hierarchy = context.getHierarchy();
    Run run = Run.of(context);
    run.enter();
    try {
      renderOwn(out, context);
      if (hierarchy.getParent() instanceof Template parent) {
        parent.renderAsParent(out, context);
      }
    } finally {
      run.leave();
    }
  }

  void renderBlocks(Map<String, String> rendered, ScopeChain scopes) throws IOException {
    EvaluationContextImpl context = context(this, scopes);
    renderOwn(Writer.nullWriter(), context);
    for (BlockNode block : blocks) {
      StringWriter out = new StringWriter();
      block(out, context, block.getName(), false);
      rendered.put(block.getName(), out.toString());
    }
  }

  private void renderAsParent(Writer out, EvaluationContextImpl context) throws IOException {
    Run.of(context).enter();
    context.getHierarchy().ascend();
    renderOwn(out, context);
    if (context.getHierarchy().getParent() instanceof Template parent) {
      parent.renderAsParent(out, context);
    }
    Run.of(context).leave();
  }

  /** Once a template has named its parent, it only defines things and shows nothing itself. */
  private void renderOwn(Writer out, EvaluationContextImpl context) throws IOException {
    for (RenderableNode node : body.getChildren()) {
      if (context.getHierarchy().getParent() == null) {
        node.render(this, out, context);
      } else if (!(node instanceof BlockNode)) {
        node.render(this, Writer.nullWriter(), context);
      }
    }
  }
}
