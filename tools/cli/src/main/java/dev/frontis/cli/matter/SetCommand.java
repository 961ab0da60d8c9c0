package dev.frontis.cli.matter;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.Values;
import dev.frontis.cli.terminal.Terminal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "set",
    description = "Set a key, and leave the rest of each file as it is.",
    footer = {
      "  frontis matter set draft false _posts",
      "  frontis matter set tags '[tea, cups]' about.md",
      "  frontis matter set --string title 'Tea: a history' about.md"
    })
final class SetCommand extends EditCommand {
  private static final String KEEP_TEXT = "add --string to keep it as text";

  @Parameters(index = "0", paramLabel = "KEY", description = KEY)
  private String key = "";

  @Parameters(index = "1", paramLabel = "VALUE", description = "Read as YAML: 3, true, [a, b].")
  private String value = "";

  @Parameters(index = "2..*", arity = "1..*", paramLabel = "FILE", description = FILES)
  private List<String> files = new ArrayList<>();

  @Option(names = "--string", order = 1, description = "Keep VALUE as text.")
  private boolean string;

  SetCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Inputs inputs) throws IOException {
    if (Arrays.asList(key.split("(?<!\\\\)\\.", -1)).contains("")) {
      throw new DiagnosticException(
          Diagnostic.error("the key \"" + key + "\" has an empty part")
              .withHint("write a dot within a key as \\."));
    }
    if (key.matches(".*\\[\\d+].*")) {
      terminal.report(
          Diagnostic.warning("the brackets in \"" + key + "\" are part of a key's name")
              .withHint("for a list's item, write " + key.replaceAll("\\[(\\d+)]", ".$1")));
    }
    Object parsed = string || value.isBlank() ? value : parse(inputs.loaders());
    return edit(inputs, files, document -> document.with(key, parsed));
  }

  private @Nullable Object parse(LoaderRegistry loaders) {
    Object parsed;
    try {
      parsed = loaders.readData("value.yaml", value).value();
    } catch (DiagnosticException e) {
      throw refusal("VALUE is not valid YAML: " + e.diagnostic().message());
    }
    if (dropsText(parsed)) {
      throw refusal("YAML would drop part of VALUE, as a comment, an anchor or a marker");
    }
    if (parsed instanceof Number && value.strip().startsWith("+")) {
      throw refusal("YAML would read VALUE as a number, and drop its +");
    }
    if (parsed instanceof Map && !value.strip().startsWith("{") && !value.contains("\n")) {
      terminal.report(
          Diagnostic.warning("VALUE has a colon, so YAML reads it as a map").withHint(KEEP_TEXT));
    }
    if (parsed instanceof String && Values.toBoolean(value) != null) {
      terminal.report(
          Diagnostic.warning("VALUE is written as the text \"" + parsed + "\", not as a boolean")
              .withHint("write " + Values.toBoolean(value) + ", or " + KEEP_TEXT));
    }
    return parsed;
  }

  /** Nobody types a comment into an argument: "#fff" and "We are #1" are meant as text. */
  private boolean dropsText(@Nullable Object parsed) {
    String typed = value.strip();
    if (parsed instanceof Map || parsed instanceof List || "\"'|>".indexOf(typed.charAt(0)) >= 0) {
      return false;
    }
    return typed.contains(" #")
        || typed.startsWith("&")
        || typed.startsWith("! ")
        || typed.startsWith("--- ")
        || (parsed == null && !typed.equals("~") && !typed.equalsIgnoreCase("null"));
  }

  private static DiagnosticException refusal(String message) {
    return new DiagnosticException(Diagnostic.error(message).withHint(KEEP_TEXT));
  }
}
