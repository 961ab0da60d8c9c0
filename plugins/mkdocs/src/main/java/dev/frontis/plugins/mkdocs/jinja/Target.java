package dev.frontis.plugins.mkdocs.jinja;

import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code set} and {@code for} assign to: a variable, a member of a namespace, or several.
 *
 * @param member the name after a dot, or ""
 * @param parts the targets into which a list is unpacked, if there are several
 */
record Target(String name, String member, List<Target> parts) {
  static Target parse(Tag tag) {
    List<Target> parts = new ArrayList<>();
    do {
      if (tag.takeBrackets()) {
        tag.expect("(");
        parts.add(parse(tag));
        tag.expect(")");
      } else {
        parts.add(new Target(tag.name(), tag.take(".") ? tag.name() : "", List.of()));
      }
    } while (tag.take(","));
    return parts.size() == 1 ? parts.get(0) : new Target("", "", parts);
  }

  void assign(@Nullable Object value, EvaluationContextImpl context) {
    if (!parts.isEmpty()) {
      List<@Nullable Object> items = Values.items(value);
      if (items.size() != parts.size()) {
        throw new Failure(items.size() + " values cannot be given to " + parts.size() + " names");
      }
      for (int i = 0; i < parts.size(); i++) {
        parts.get(i).assign(items.get(i), context);
      }
    } else if (member.isEmpty()) {
      context.getScopeChain().put(name, value);
    } else if (context.getScopeChain().get(name) instanceof Owned.Entries namespace) {
      namespace.put(member, value);
    } else {
      throw new Failure("\"" + name + "\" is no namespace", "make it with namespace()");
    }
  }
}
