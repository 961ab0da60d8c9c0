package dev.frontis.markdown.internal.flexmark;

import com.vladsch.flexmark.ast.Text;
import com.vladsch.flexmark.ast.TextBase;
import com.vladsch.flexmark.parser.InlineParser;
import com.vladsch.flexmark.parser.InlineParserExtension;
import com.vladsch.flexmark.parser.InlineParserExtensionFactory;
import com.vladsch.flexmark.parser.LightInlineParser;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.CustomBlockParserFactory;
import com.vladsch.flexmark.parser.block.MatchedBlockParser;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.DataKey;
import com.vladsch.flexmark.util.dependency.Dependent;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.LimitException;
import dev.frontis.markdown.internal.extend.AddedBlock;
import dev.frontis.markdown.internal.extend.AddedBlockParser;
import dev.frontis.markdown.internal.extend.Calls;
import dev.frontis.markdown.internal.extend.Origin;
import dev.frontis.markdown.internal.extend.Part;
import dev.frontis.markdown.internal.inline.LineCounter;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses one page, and grafts in the Markdown that its added syntaxes write. */
final class PageParser {
  /** Makes any text the rest of a paragraph, so that it opens no block. */
  private static final String LEAD = "x ";

  /** flexmark sets up a whole parser for each piece of Markdown that a syntax writes. */
  private static final int MOST_PIECES = 4000;

  /** At each of these signs flexmark may copy the paragraph, so a long one takes quadratic time. */
  private static final String SLOW_SIGNS = "\\`<]";

  private static final long MOST_COPIED = 25_000_000;

  final @Nullable Calls calls;
  private final boolean gfm;
  private final Parser parser;
  private final IdentityHashMap<Node, Integer> lines = new IdentityHashMap<>();

  private long pieces;
  private long copied;

  // These four describe the text that flexmark is parsing.
  private Origin origin = Origin.TOP;
  private char[] source = {};
  private LineCounter counter = new LineCounter(Origin.TOP);
  private @Nullable Document outer;

  PageParser(Parser.Builder builder, @Nullable Calls calls, boolean gfm) {
    this.calls = calls;
    this.gfm = gfm;
    if (calls != null) {
      builder.customBlockParserFactory(new Blocks(calls));
    }
    builder.customInlineParserExtensionFactory(new Spans());
    parser = builder.build();
  }

  Document parse(String markdown) {
    return parse(markdown, Origin.TOP, null);
  }

  /** The line of the page on which a node starts. */
  int line(Node node) {
    return lines.getOrDefault(node, 1);
  }

  private Document parse(String markdown, Origin from, @Nullable Document around) {
    String text = Kept.clean(markdown.replace("\r\n", "\n").replace('\r', '\n'));
    origin = from;
    outer = around;
    source = text.toCharArray();
    counter = new LineCounter(from);
    Document document = parser.parse(text);
    Repairs.orderSplitText(document);
    if (calls == null) {
      return document;
    }
    List<Node> added = new ArrayList<>();
    for (Node node : document.getDescendants()) {
      lines.put(node, lineAt(node.getStartOffset()));
      if (node instanceof AddedBlock || node instanceof Written) {
        added.add(node);
      }
    }
    for (Node node : added) {
      List<Part> parts =
          node instanceof AddedBlock block
              ? count(calls.write(block.source()), line(node))
              : ((Written) node).parts;
      for (Part part : parts) {
        graft(part, node, from, document);
      }
    }
    return document;
  }

  private int lineAt(int offset) {
    return counter.at(source, Math.max(0, Math.min(offset, source.length)));
  }

  private void graft(Part part, Node owner, Origin from, Document page) {
    Node holder = null;
    if (part.kind() == Part.Kind.BLOCKS && owner instanceof AddedBlock block) {
      Document nested = parse(part.text(), block.originOf(part, from), page);
      parser.transferReferences(page, nested, true);
      Repairs.unresolveFootnotes(nested);
      holder = nested;
    } else if (part.kind() == Part.Kind.INLINE && isOnlyWords(part.text())) {
      Part words = new Part(Part.Kind.TEXT, part.text(), 0);
      owner.appendChild(new Written(owner.getChars(), List.of(), words));
    } else if (part.kind() == Part.Kind.INLINE && !part.text().isBlank()) {
      // An indented line opens no block either.
      String paragraph = LEAD + part.text().replace("\n", "\n    ");
      holder = parse(paragraph, from.inside(part, line(owner), 0), page).getFirstChild();
      dropLead(holder);
    } else {
      owner.appendChild(new Written(owner.getChars(), List.of(), part));
    }
    while (holder != null && holder.getFirstChild() != null) {
      owner.appendChild(holder.getFirstChild());
    }
  }

  /** Counts the parts that need a parser, and returns all. */
  private List<Part> count(List<Part> parts, int line) {
    for (Part part : parts) {
      boolean inline = part.kind() == Part.Kind.INLINE && !isOnlyWords(part.text());
      // Each line of a paragraph counts, as flexmark joins indented lines in quadratic time.
      pieces += inline ? part.text().lines().count() : part.kind() == Part.Kind.BLOCKS ? 1 : 0;
      if (pieces > MOST_PIECES) {
        throw tooMuch(
            line, "this page has more than 4,000 pieces of nested Markdown", "split the page");
      }
    }
    return parts;
  }

  private static LimitException tooMuch(int line, String what, String fix) {
    return new LimitException(
        line, what + ", which is too much for flexmark", fix + ", or use the built-in engine");
  }

  private static boolean isOnlyWords(String text) {
    return text.chars().allMatch(c -> c == ' ' || Character.isLetterOrDigit(c));
  }

  /** Lets nested Markdown use the tables that extensions keep for a page, as of abbreviations. */
  @SuppressWarnings("unchecked") // Each value goes back under the key that it came from.
  private static void share(Document page, Document nested) {
    page.getAll()
        .forEach(
            (key, value) -> {
              if (Repairs.isPageTable(value) && key instanceof DataKey && !nested.contains(key)) {
                nested.set((DataKey<Object>) key, value);
              }
            });
  }

  private static void dropLead(@Nullable Node paragraph) {
    Node first = paragraph == null ? null : paragraph.getFirstChild();
    first = first instanceof TextBase ? first.getFirstChild() : first;
    if (first instanceof Text text) {
      text.setChars(text.getChars().subSequence(Math.min(LEAD.length(), text.getTextLength())));
    }
  }

  /** What flexmark asks of every factory, to put them in order. */
  private abstract static class Unordered implements Dependent {
    @Override
    public @Nullable Set<Class<?>> getAfterDependents() {
      return null;
    }

    @Override
    public @Nullable Set<Class<?>> getBeforeDependents() {
      return null;
    }

    @Override
    public boolean affectsGlobalScope() {
      return false;
    }
  }

  private final class Blocks extends Unordered implements CustomBlockParserFactory {
    private final Calls syntaxes;

    Blocks(Calls syntaxes) {
      this.syntaxes = syntaxes;
    }

    @Override
    public BlockParserFactory apply(DataHolder options) {
      return this::start;
    }

    private @Nullable BlockStart start(ParserState state, MatchedBlockParser matched) {
      return state.getIndent() < 4
              && !state.isBlank()
              && syntaxes
                  .additions()
                  .mayOpenBlock(state.getLine().charAt(state.getNextNonSpaceIndex()))
          ? AddedBlockParser.start(state, matched.getBlockParser(), syntaxes, origin)
          : null;
    }
  }

  private final class Spans extends Unordered
      implements InlineParserExtensionFactory, InlineParserExtension {
    @Override
    public CharSequence getCharacters() {
      StringBuilder signs = new StringBuilder();
      for (char c = 0; c < 128; c++) {
        if (SLOW_SIGNS.indexOf(c) >= 0 || (calls != null && calls.additions().mayOpenInline(c))) {
          signs.append(c);
        }
      }
      return signs;
    }

    @Override
    public InlineParserExtension apply(LightInlineParser inlines) {
      return this;
    }

    @Override
    public boolean parse(LightInlineParser inlines) {
      BasedSequence input = inlines.getInput();
      int at = inlines.getIndex();
      copied += SLOW_SIGNS.indexOf(input.charAt(at)) < 0 ? 0 : input.length();
      if (copied > MOST_COPIED) {
        throw tooMuch(
            lineAt(input.getIndexOffset(0)),
            "this paragraph has thousands of brackets, tags, escapes or code spans",
            "split the paragraph");
      }
      Calls.Written span =
          calls == null ? null : calls.inline(input, at, () -> lineAt(input.getIndexOffset(at)));
      if (span != null) {
        count(span.parts(), lineAt(input.getIndexOffset(at)));
        inlines.flushTextNode();
        inlines
            .getBlock()
            .appendChild(new Written(input.subSequence(at, span.end()), span.parts(), null));
        inlines.setIndex(span.end());
      }
      return span != null;
    }

    /** Runs when the text is parsed, and before any extension works on the tree. */
    @Override
    public void finalizeDocument(InlineParser inlines) {
      Document document = inlines.getDocument();
      if (gfm && document.getChars().indexOf("{:") >= 0) {
        Repairs.releaseColonLists(document);
      }
      if (outer != null) {
        share(outer, document);
      }
    }

    @Override
    public void finalizeBlock(InlineParser inlines) {}
  }
}
