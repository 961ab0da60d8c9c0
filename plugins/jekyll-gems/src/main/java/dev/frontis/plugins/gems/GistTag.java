package dev.frontis.plugins.gems;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.text.Escapes;

/** {@code {% gist id [file] %}}: the script that shows a gist. Nothing is fetched in the build. */
final class GistTag implements LiquidTag {
  @Override
  public String name() {
    return "gist";
  }

  @Override
  public String render(Call call, Context context) {
    String[] words = call.markup().split("\\s+", -1);
    if (words[0].isEmpty() || words.length > 2) {
      throw new DiagnosticException(
          Diagnostic.error("The gist tag takes an id and, if you like, a file name")
              .withHint("Write {% gist 5555251 %} or {% gist 5555251 notes.md %}."));
    }
    String url = "https://gist.github.com/" + argument(words[0], call) + ".js";
    if (words.length == 2) {
      url += "?file=" + argument(words[1], call);
    }
    return "<script src=\"" + url + "\"> </script>";
  }

  /** A word is a variable if there is one of that name, and stands for itself otherwise. */
  private static String argument(String word, Call call) {
    Object value = word.matches("[A-Za-z_][\\w-]*(\\.[\\w-]+)*") ? call.evaluate(word) : null;
    return Escapes.percentEncode(value == null ? word : value.toString(), "/-._~");
  }
}
