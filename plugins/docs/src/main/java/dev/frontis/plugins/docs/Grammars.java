package dev.frontis.plugins.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Highlighter;
import dev.frontis.api.text.Lazy;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Colours the languages that the built-in lexers lack, with Prism's grammar for each.
 *
 * @param everywhere false where the documentation syntax is off, and only the tag is served
 */
record Grammars(Lazy<Prism> prism, boolean everywhere) implements Highlighter {
  /** Languages that Prism knows by the same name. */
  private static final String SAME =
      " abap ada agda antlr4 apex applescript arduino asciidoc autohotkey awk bicep cmake cobol"
          + " coffeescript coq crystal cue cypher dhall dot ebnf editorconfig ejs elixir elm erlang"
          + " fsharp gdscript gherkin graphql haml haskell haxe hcl http idris jq json5 julia kusto"
          + " less llvm matlab nginx nim nix ocaml odin prolog promql pug puppet purescript qml r"
          + " rego rescript robotframework smalltalk smarty sml solidity sparql stan stata stylus"
          + " swift turtle vala velocity verilog vim wasm wgsl xquery zig ";

  @Override
  public String name() {
    return "prism";
  }

  @Override
  public Optional<String> highlight(String code, String language, Context context) {
    String grammar = everywhere || context.page().isPresent() ? of(language) : null;
    if (grammar == null) {
      return Optional.empty();
    }
    byte[] html =
        context.cache(
            List.of(grammar, code), () -> prism.get().html(code, grammar).getBytes(UTF_8));
    return Optional.of(new String(html, UTF_8));
  }

  /** Returns the name of the grammar for a language in lower case, or null. */
  static @Nullable String of(String language) {
    return switch (language) {
      case "adoc" -> "asciidoc";
      case "asm", "assembly" -> "nasm";
      case "coffee", "coffee-script" -> "coffeescript";
      case "cr" -> "crystal";
      case "cshtml", "razor" -> "cshtml";
      case "cucumber", "feature" -> "gherkin";
      case "erl" -> "erlang";
      case "ex", "exs" -> "elixir";
      case "f#", "fs" -> "fsharp";
      case "freemarker" -> "ftl";
      case "gd" -> "gdscript";
      case "gitignore" -> "ignore";
      case "gql" -> "graphql";
      case "graphviz" -> "dot";
      case "hs" -> "haskell";
      case "jl" -> "julia";
      case "kt", "kts" -> "kotlin";
      case "ml" -> "ocaml";
      case "objective-c" -> "objectivec";
      case "octave" -> "matlab";
      case "ps1", "pwsh" -> "powershell";
      case "py3", "python3", "pycon" -> "python";
      case "rst" -> "rest";
      case "sol" -> "solidity";
      case "systemverilog", "sv" -> "verilog";
      case "terraform", "tf" -> "hcl";
      case "vba" -> "visual-basic";
      case "vbnet", "vb.net" -> "vbnet";
      case "viml", "vimscript" -> "vim";
      case "wat" -> "wasm";
      case "wolfram", "mathematica" -> "wolfram";
      default -> SAME.contains(" " + language + " ") ? language : null;
    };
  }
}
