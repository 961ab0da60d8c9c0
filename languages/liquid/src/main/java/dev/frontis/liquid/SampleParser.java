package dev.frontis.liquid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Parses a template that shows code, by the rule that {@link Samples} gives. */
final class SampleParser extends Parser {
  private final Samples samples;
  private final String text;
  private final Lexer whole;

  /** Whether a block must end in the sample in which it starts, or outside all if it starts so. */
  private final boolean confined;

  /** The variables that the template has assigned so far, and those of the open loops. */
  private final List<String> locals = new ArrayList<>();

  /** Offsets of tags found to be text. Trying each only once keeps nested ones from multiplying. */
  private final Set<Integer> refused = new HashSet<>();

  /** The samples that hold a tag of another language. */
  private final Set<Integer> foreign = new HashSet<>();

  /** Where the last text that may be shown as typed ends, so that no white space is shown twice. */
  private int typedTo;

  private SampleParser(Liquid liquid, Source source, Samples samples, boolean confined) {
    super(liquid, source);
    this.samples = samples;
    this.text = source.text;
    this.whole = lexer;
    this.confined = confined;
  }

  static Template parse(Liquid liquid, Source source, Samples samples) {
    try {
      return new SampleParser(liquid, source, samples, false).template();
    } catch (LiquidException e) {
      if (!samples.staysAsTyped()) {
        throw e;
      }
      // A tag in a sample may have been paired with one of the page's own.
      return new SampleParser(liquid, source, samples, true).template();
    }
  }

  @Override
  @Nullable Token next() {
    int open = lexer.position();
    try {
      return super.next();
    } catch (LiquidException e) {
      if (lexer != whole || !mayStay(open)) {
        throw e;
      }
      Spot spot = new Spot(source, open);
      return new Token(Token.Kind.TEXT, spot, "", skipBraces(open), spot);
    }
  }

  @Override
  boolean mayEnd(Token end, Token opener) {
    return !confined
        || lexer != whole
        || samples.at(end.spot.offset) == samples.at(opener.spot.offset);
  }

  @Override
  void add(Block.Builder block, Token token, @Nullable Token opener) {
    if (token.kind == Token.Kind.TEXT || lexer != whole) {
      super.add(block, token, opener);
      return;
    }
    int open = token.spot.offset;
    Mentioned mentioned = Mentioned.in(token, liquid);
    boolean isOutput = token.kind == Token.Kind.OUTPUT;
    boolean malformed = mentioned == null || (isOutput && isPlainValue(token, mentioned));
    if (refused.contains(open) || ((malformed || !isKnown(token)) && mayStay(open))) {
      refuse(block, token);
    } else if (mentioned == null || malformed) {
      int before = warnings.size();
      super.add(block, token, opener);
      if (samples.at(open) != 0) {
        warnings.subList(before, warnings.size()).clear();
        warn(token.spot.error(Doubtful.PROBLEM, Doubtful.HINT));
      }
    } else if (isOutput) {
      addOutput(block, token, mentioned);
    } else {
      addTag(block, token, opener, mentioned);
    }
  }

  private void addOutput(Block.Builder block, Token token, Mentioned mentioned) {
    Node node = new Output(markup(token).filtered());
    if (mentioned.variables.isEmpty() || namesAny(mentioned, locals::contains)) {
      block.add(node, token.spot);
      return;
    }
    boolean optional = mentioned.filters.contains("default");
    Predicate<Context> meant =
        context -> {
          for (Lookup variable : mentioned.variables) {
            String root = variable.root();
            if (context.variables.isLocal(root)
                || (optional ? context.variables.isDefined(root) : variable.exists(context))) {
              return true;
            }
          }
          return false;
        };
    String typed = typed(trimmedFrom(token.spot.offset));
    block.add(new Doubtful(node, token.spot, typed, samples, meant), token.spot);
  }

  private void addTag(
      Block.Builder block, Token token, @Nullable Token opener, Mentioned mentioned) {
    int open = token.spot.offset;
    int from = trimmedFrom(open);
    int outerTypedTo = typedTo;
    int outerDepth = depth;
    int before = warnings.size();
    boolean doubtful =
        !mentioned.variables.isEmpty()
            && !namesAny(mentioned, name -> locals.contains(name) || samples.defines(name))
            && samples.at(open) != 0;
    Block.Builder parsed = new Block.Builder();
    boolean stays = false;
    try {
      addWithLocals(parsed, token, opener);
      // A sentence may mention an opening tag, and a later one its end tag.
      stays = doubtful && mayStay(open) && samples.at(lastOpening()) != samples.at(open);
    } catch (LiquidException e) {
      if (!mayStay(open)) {
        throw e;
      }
      stays = true;
    }
    if (stays) {
      lexer = whole;
      depth = outerDepth;
      typedTo = outerTypedTo;
      warnings.subList(before, warnings.size()).clear();
      refuse(block, token);
    } else if (doubtful) {
      foreign.add(samples.at(open));
      warnings.subList(before, warnings.size()).clear();
      Predicate<Context> meant = context -> namesAny(mentioned, context.variables::isDefined);
      block.add(new Doubtful(parsed.build(), token.spot, typed(from), samples, meant), token.spot);
    } else {
      Block built = parsed.build();
      boolean callsOut = token.name.equals("include") || liquid.tags.containsKey(token.name);
      boolean guard = callsOut && !built.isSilent() && samples.staysAsTyped();
      block.add(guard ? guarded(built, token, typed(from)) : built, token.spot);
    }
  }

  /**
   * A tag that fails in a sample was probably only meant to be shown, so the hint says how. Jinja
   * and Twig have an include too, so among their tags one that fails is theirs.
   */
  private Node guarded(Node node, Token tag, String typed) {
    return (context, out) -> {
      int length = out.length();
      try {
        node.render(context, out);
      } catch (LiquidException e) {
        int sample = samples.at(tag.spot.offset);
        if (!tag.name.equals("include") || !foreign.contains(sample)) {
          throw sample == 0 || e.line() > 0 ? e : withHintToShow(e);
        }
        out.setLength(length);
        out.append(typed);
      }
    };
  }

  private static LiquidException withHintToShow(LiquidException e) {
    String show = "To show this tag as it is, put it between {% raw %} and {% endraw %}.";
    String hint = e.hint();
    String both = hint == null ? show : hint + (hint.endsWith(".") ? " " : ". ") + show;
    return new LiquidException(e.problem(), both, null, null, e.getCause());
  }

  private void addWithLocals(Block.Builder block, Token token, @Nullable Token opener) {
    String name = token.markup.substring(0, Text.skipName(token.markup, 0));
    boolean loop = token.name.equals("for") || token.name.equals("tablerow");
    if (loop) {
      locals.add(name);
      locals.add(token.name + "loop");
    }
    try {
      super.add(block, token, opener);
    } finally {
      if (loop) {
        locals.remove(name);
        locals.remove(token.name + "loop");
      }
    }
    if (token.name.equals("assign") || token.name.equals("capture")) {
      locals.add(name);
    }
  }

  private boolean isKnown(Token token) {
    return token.kind == Token.Kind.OUTPUT
        || token.name.equals("#")
        || StandardTags.NAMES.contains(token.name)
        || liquid.tags.containsKey(token.name);
  }

  /** A number in double braces is an array. A quoted brace, or a known filter, is Liquid. */
  private boolean isPlainValue(Token output, Mentioned mentioned) {
    return mentioned.variables.isEmpty()
        && (mentioned.filters.isEmpty()
            ? output.markup.indexOf('{') < 0
            : !liquid.filters.keySet().containsAll(mentioned.filters));
  }

  private static boolean namesAny(Mentioned mentioned, Predicate<String> names) {
    for (Lookup variable : mentioned.variables) {
      if (names.test(variable.root())) {
        return true;
      }
    }
    return false;
  }

  private boolean mayStay(int open) {
    return samples.staysAsTyped() && samples.at(open) != 0;
  }

  private void refuse(Block.Builder block, Token token) {
    int open = token.spot.offset;
    refused.add(open);
    if (token.kind == Token.Kind.TAG) {
      foreign.add(samples.at(open));
    }
    block.addText(skipBraces(open), token.spot);
  }

  /** Returns the opening braces as text, and goes on reading straight after them. */
  private String skipBraces(int open) {
    String braces = text.substring(trimmedFrom(open), open + 2);
    typedTo = open + 2;
    whole.resumeAt(typedTo);
    return braces;
  }

  /** Returns the source from {@code from} to the end of the token just read. */
  private String typed(int from) {
    int end = whole.position();
    typedTo = text.charAt(end - 3) == '-' ? Text.skipSpace(text, end, text.length()) : end;
    return text.substring(from, typedTo);
  }

  /** Returns where the white space starts that a hyphen has trimmed before {@code open}. */
  private int trimmedFrom(int open) {
    return text.startsWith("-", open + 2)
        ? Text.skipSpaceBack(text, Math.min(typedTo, open), open)
        : open;
  }

  private int lastOpening() {
    return text.lastIndexOf("{%", whole.position() - 2);
  }
}
