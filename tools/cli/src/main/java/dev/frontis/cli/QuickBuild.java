package dev.frontis.cli;

import dev.frontis.cli.terminal.Terminal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/**
 * Reads an ordinary {@code build} command line without picocli, which takes longer to start than a
 * small site takes to build. Whatever is unusual or wrong it declines, and picocli decides.
 */
final class QuickBuild {
  final FrontisCommand root = new FrontisCommand();
  final BuildCommand build;
  private final Deque<String> words = new ArrayDeque<>();
  private final Set<String> seen = new HashSet<>();

  QuickBuild(Terminal terminal) {
    build = new BuildCommand(terminal);
  }

  /** Returns whether all of {@code args} was understood, and is now in the two commands. */
  boolean parse(String... args) {
    words.addAll(Arrays.asList(args));
    if (!"build".equals(words.poll())) {
      return false;
    }
    try {
      while (!words.isEmpty()) {
        if (!take(words.remove())) {
          return false;
        }
      }
    } catch (InvalidPathException e) {
      return false;
    }
    return !(root.quiet && root.verbose);
  }

  private boolean take(String word) {
    if (!word.startsWith("-")) {
      build.options.site = Path.of(word);
      return seen.add("SITE");
    }
    int equals = word.indexOf('=');
    String name = longName(equals < 0 ? word : word.substring(0, equals));
    if (!seen.add(name)) {
      return false;
    }
    if (equals < 0 && setFlag(name)) {
      return true;
    }
    String value = equals < 0 ? words.poll() : word.substring(equals + 1);
    return value != null && !value.startsWith("-") && setValue(name, value);
  }

  private static String longName(String name) {
    return switch (name) {
      case "-q" -> "--quiet";
      case "-v" -> "--verbose";
      case "-s" -> "--source";
      case "-d" -> "--destination";
      case "-e" -> "--env";
      case "-D", "--draft" -> "--drafts";
      case "-w" -> "--watch";
      case "-b", "--baseurl" -> "--base-path";
      case "--force_polling" -> "--force-polling";
      default -> name;
    };
  }

  private boolean setFlag(String name) {
    switch (name) {
      case "--quiet" -> root.quiet = true;
      case "--verbose" -> root.verbose = true;
      case "--install" -> build.install = true;
      case "--profile" -> build.profile = true;
      case "--watch" -> build.watch = true;
      case "--force-polling" -> build.polling = true;
      case "--drafts" -> build.options.drafts = true;
      case "--future" -> build.options.future = true;
      case "--safe" -> build.options.safe = true;
      case "--strict" -> build.options.strict = true;
      case "--no-cache" -> build.options.noCache = true;
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean setValue(String name, String value) {
    switch (name) {
      case "--source" -> build.options.source = Path.of(value);
      case "--destination" -> build.options.destination = Path.of(value);
      case "--plugins" -> build.options.plugins = Path.of(value);
      case "--extra-config" -> build.options.extraConfig = Path.of(value);
      case "--config" -> build.options.config = value;
      case "--base-path" -> build.options.basePath = value;
      case "--env" -> build.options.environment = value;
      case "--encoding" -> build.options.encoding = value;
      default -> {
        return false;
      }
    }
    return true;
  }
}
