package dev.frontis.plugins.mkdocs.jinja;

import io.pebbletemplates.pebble.extension.NodeVisitor;
import io.pebbletemplates.pebble.node.RenderableNode;
import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.PebbleTemplateImpl;
import java.io.IOException;
import java.io.Writer;

/** A parsed tag, which gives its line to what goes wrong in it. */
record Statement(int line, Statement.Action action) implements RenderableNode {
  /** What a tag does. */
  interface Action {
    void run(PebbleTemplateImpl self, Writer out, EvaluationContextImpl context) throws IOException;
  }

  @Override
  public void render(PebbleTemplateImpl self, Writer out, EvaluationContextImpl context)
      throws IOException {
    try {
      action.run(self, out, context);
    } catch (Failure e) {
      throw e.at(self.getName(), line);
    }
  }

  @Override
  public void accept(NodeVisitor visitor) {
    visitor.visit(this);
  }
}
