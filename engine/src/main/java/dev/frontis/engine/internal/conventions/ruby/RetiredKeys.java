package dev.frontis.engine.internal.conventions.ruby;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;
import java.util.Locale;

/** Warns of the settings that older versions of Jekyll and Bridgetown had. */
public record RetiredKeys(Config config) {
  public void report(Problems problems) {
    if (config.get("gems") != null) {
      retired("gems", "\"gems\" is retired, and is read as \"plugins\"", "rename it", problems);
    }
    for (String key : List.of("pygments", "redcarpet", "rdiscount", "maruku", "auto", "server")) {
      if (config.values().containsKey(key)) {
        retired(key, "\"" + key + "\" is retired, and has no effect", "remove it", problems);
      }
    }
    if (config.text("highlighter").equals("pygments")) {
      String message = "Pygments is retired: code is highlighted as Rouge would";
      retired("highlighter", message, "write \"highlighter: rouge\"", problems);
    }
    String markdown = config.text("markdown").toLowerCase(Locale.ROOT);
    if (!List.of("", "kramdown", "gfm", "commonmark", "commonmarkghpages").contains(markdown)) {
      String message = markdown + " is retired: Markdown is read as kramdown";
      retired("markdown", message, "write \"markdown: kramdown\"", problems);
    }
  }

  private void retired(String key, String message, String hint, Problems problems) {
    problems.add(config.at(key, Diagnostic.warning(message).withHint(hint)));
  }
}
