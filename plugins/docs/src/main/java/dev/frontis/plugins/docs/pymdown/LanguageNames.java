package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.text.Slugs;
import java.util.Locale;

/** The names by which a title calls the language of a block of code. */
final class LanguageNames {
  private LanguageNames() {}

  static String of(String language) {
    String name = language.toLowerCase(Locale.ROOT);
    return switch (name) {
      case "", "text", "txt" -> "Text Only";
      case "sh", "shell", "zsh" -> "Bash";
      case "console", "shell-session" -> "Bash Session";
      case "py", "py3", "python3" -> "Python";
      case "pycon" -> "Python Console Session";
      case "js", "javascript" -> "JavaScript";
      case "ts", "typescript" -> "TypeScript";
      case "ps1", "pwsh", "powershell" -> "PowerShell";
      case "cpp" -> "C++";
      case "cs", "csharp" -> "C#";
      case "rb" -> "Ruby";
      case "rs" -> "Rust";
      case "md" -> "Markdown";
      case "yml" -> "YAML";
      case "dockerfile" -> "Docker";
      case "make" -> "Makefile";
      case "graphql" -> "GraphQL";
      case "proto", "protobuf" -> "Protocol Buffer";
      case "css",
          "html",
          "http",
          "ini",
          "json",
          "jsx",
          "php",
          "scss",
          "sql",
          "toml",
          "tsx",
          "xml",
          "yaml" ->
          name.toUpperCase(Locale.ROOT);
      default -> Slugs.titleize(name);
    };
  }
}
