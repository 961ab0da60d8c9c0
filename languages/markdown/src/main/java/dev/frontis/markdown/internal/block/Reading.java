package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.util.ast.Node;
import dev.frontis.markdown.internal.LimitException;
import dev.frontis.markdown.internal.extend.AddedBlock;
import dev.frontis.markdown.internal.extend.Calls;
import dev.frontis.markdown.internal.extend.Origin;
import dev.frontis.markdown.internal.extend.Part;
import dev.frontis.markdown.internal.inline.Definitions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The reading of one document, with what all the texts nested in it share. */
public final class Reading {
  /** A part of an added block; it has a tree if it is Markdown blocks. */
  public record Piece(Part part, @Nullable Tree tree) {}

  final BlockSyntax syntax;
  private final @Nullable Calls calls;
  private final Definitions definitions;
  private final Map<String, Footnote> footnotes = new HashMap<>();
  private final Map<String, String> footnoteNames = new LinkedHashMap<>();
  private final Map<Node, List<Piece>> pieces = new HashMap<>();
  private final Map<Node, Tree> trees = new HashMap<>();
  private @Nullable LimitException lastPlaced;

  public Reading(BlockSyntax syntax, @Nullable Calls calls) {
    this.syntax = syntax;
    this.calls = calls;
    this.definitions = new Definitions(syntax.python != null);
  }

  /** Reads the document. */
  public Tree read(String markdown) {
    return read(markdown, Origin.TOP);
  }

  private Tree read(String markdown, Origin origin) {
    List<AddedBlock> added = new ArrayList<>();
    Tree tree;
    try {
      tree = BlockReader.read(markdown, this, origin, added);
    } catch (LimitException e) {
      throw placed(e, origin);
    }
    trees.put(tree.root(), tree);
    for (AddedBlock block : added) {
      List<Piece> own = new ArrayList<>();
      for (Part part : Objects.requireNonNull(calls).write(block.source())) {
        boolean nested = part.kind() == Part.Kind.BLOCKS;
        own.add(new Piece(part, nested ? read(part.text(), block.originOf(part, origin)) : null));
      }
      pieces.put(block, own);
    }
    return tree;
  }

  /** A failure passes through every text around its own, and only that one may move its line. */
  @SuppressWarnings("ReferenceEquality")
  LimitException placed(LimitException failure, Origin origin) {
    if (failure != lastPlaced) {
      String message = String.valueOf(failure.getMessage());
      lastPlaced = new LimitException(origin.line(failure.line()), message, failure.hint());
    }
    return Objects.requireNonNull(lastPlaced);
  }

  public @Nullable Calls calls() {
    return calls;
  }

  public Definitions definitions() {
    return definitions;
  }

  /** Returns the footnotes by the normal form of their labels. */
  public Map<String, Footnote> footnotes() {
    return footnotes;
  }

  /** Returns each label as its definition spells it, by its normal form, in their order. */
  public Map<String, String> footnoteNames() {
    return footnoteNames;
  }

  void define(String label, Footnote footnote) {
    footnotes.putIfAbsent(label, footnote);
    footnoteNames.putIfAbsent(label, footnote.name());
  }

  public List<Piece> piecesOf(AddedBlock block) {
    return Objects.requireNonNull(pieces.get(block));
  }

  /** Returns the document and all the texts nested in it. */
  public Collection<Tree> trees() {
    return trees.values();
  }

  public Tree treeOf(Node node) {
    return Objects.requireNonNull(trees.get(node.getDocument()));
  }
}
