package dev.frontis.cli.plugins;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.regex.Pattern;

/** An example as one Java file, whose class and extension are named after the file. */
record PluginFile(Path file, Example example) {
  /** Returns the folder that holds the file, as the user named it. */
  Path folder() {
    return file.resolveSibling("");
  }

  String about() {
    return renamed(example.about);
  }

  void write() throws IOException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw refusal("this file exists", "name a new file");
    }
    if (!className().matches("[A-Z][A-Za-z0-9_]*")) {
      throw refusal(
          "the file's name is not that of a Java class",
          "start it with a capital and use only letters and digits, as in Keys.java");
    }
    String source =
        example
            .source()
            .replace("package com.example;\n\n", "")
            .replace("import org.pf4j.Extension;\n", "")
            .replace("@Extension\n", "");
    String code = source.replaceAll("/\\*.*\\*/|\"(\\\\.|[^\"\\\\])*\"|class \\w+", "");
    if (Pattern.compile("(?<!\\.)\\b" + className() + "\\b").matcher(code).find()) {
      throw refusal("the plugin uses another class called " + className(), "choose another name");
    }
    source =
        renamed(source)
            .replace("class " + example.className + " ", "class " + className() + " ")
            .replaceFirst("(name\\(\\) \\{ return )\"\\w+\"", "$1\"" + name() + "\"");
    Files.createDirectories(folder().toAbsolutePath());
    Files.writeString(file, source, StandardOpenOption.CREATE_NEW);
  }

  /** Two files from one example must not both make the same page. */
  private String renamed(String text) {
    return text.replace("count.txt", name() + ".txt").replace("| shout", "| " + name());
  }

  private String className() {
    return Names.withoutSuffix(String.valueOf(file.getFileName()));
  }

  /** Returns "reading_time" for ReadingTime. */
  private String name() {
    return className().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
  }

  private DiagnosticException refusal(String message, String hint) {
    return new DiagnosticException(
        Diagnostic.error(message).in(file.toString()).withHint(hint + "; nothing was written"));
  }
}
