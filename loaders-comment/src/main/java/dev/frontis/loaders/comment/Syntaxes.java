package dev.frontis.loaders.comment;

import dev.frontis.api.CommentSyntax;
import dev.frontis.api.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The comments that each kind of file can have. */
final class Syntaxes {
  private static final CommentSyntax HTML = CommentSyntax.delimited("<!--", "-->");
  private static final CommentSyntax POUND = CommentSyntax.linePrefix("#");
  private static final CommentSyntax SLASHES = CommentSyntax.linePrefix("//");
  private static final List<CommentSyntax> STARS =
      List.of(
          CommentSyntax.delimited("/*", "*/"),
          CommentSyntax.delimited("/**", "*/"),
          CommentSyntax.delimited("/*!", "*/"));
  private static final List<CommentSyntax> MARKUP =
      List.of(
          HTML,
          CommentSyntax.delimited("{% comment %}", "{% endcomment %}"),
          CommentSyntax.delimited("{%- comment -%}", "{%- endcomment -%}"),
          CommentSyntax.delimited("{% comment -%}", "{%- endcomment %}"),
          CommentSyntax.delimited("{%comment%}", "{%endcomment%}"));

  private Syntaxes() {}

  static List<CommentSyntax> of(Source file) {
    return join(file.commentSyntaxes(), builtIn(file.extension()));
  }

  /** Returns null for a page, whose front matter every tool expects to stand bare. */
  static @Nullable CommentSyntax forNewBlock(Source file) {
    List<CommentSyntax> known = of(file);
    return known.isEmpty() || known.equals(MARKUP) ? null : known.get(0);
  }

  private static List<CommentSyntax> builtIn(String extension) {
    return switch (extension) {
      case "html", "htm", "xhtml", "md", "markdown", "mkd", "mkdn", "mkdown", "mdown", "liquid" ->
          MARKUP;
      case "xml", "svg", "vue", "svelte" -> List.of(HTML);
      case "erb" -> List.of(CommentSyntax.delimited("<%#", "%>"), HTML);
      case "haml" -> List.of(CommentSyntax.indented("-#"));
      case "slim" -> List.of(CommentSyntax.indented("/"));
      case "coffee" -> List.of(CommentSyntax.delimited("###", "###"), POUND);
      case "css" -> STARS;
      case "sass",
          "scss",
          "less",
          "styl",
          "js",
          "mjs",
          "cjs",
          "jsx",
          "ts",
          "tsx",
          "java",
          "kt",
          "kts",
          "scala",
          "groovy",
          "c",
          "h",
          "cc",
          "cpp",
          "hpp",
          "cs",
          "go",
          "rs",
          "swift",
          "dart" ->
          join(List.of(SLASHES), STARS);
      case "adoc", "asciidoc" -> List.of(CommentSyntax.delimited("////", "////"), SLASHES);
      case "rb" -> List.of(POUND, CommentSyntax.delimited("=begin", "=end"));
      case "py", "sh", "bash", "zsh", "pl", "r", "jl", "ex", "exs", "ps1", "tf" -> List.of(POUND);
      case "sql" -> join(List.of(CommentSyntax.linePrefix("--")), STARS);
      case "lua" -> List.of(CommentSyntax.delimited("--[[", "]]"), CommentSyntax.linePrefix("--"));
      case "hs", "elm" ->
          List.of(CommentSyntax.linePrefix("--"), CommentSyntax.delimited("{-", "-}"));
      default -> List.of();
    };
  }

  private static List<CommentSyntax> join(List<CommentSyntax> first, List<CommentSyntax> second) {
    if (first.isEmpty()) {
      return second;
    }
    List<CommentSyntax> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
