package dev.frontis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the command again in a UTF-8 locale. In the C locale of most containers a JVM cannot name a
 * file outside ASCII, and nothing changes that once it has started. The launcher scripts set the
 * locale first; this is for {@code java -jar}.
 */
final class Utf8Relaunch {
  static final String MARK = "frontis.relaunched";
  private static final char UNDECODED = 0xfffd;

  private Utf8Relaunch() {}

  static boolean isNeeded() {
    String names = System.getProperty("sun.jnu.encoding", "");
    return (names.equals("ANSI_X3.4-1968") || names.equals("US-ASCII"))
        && !Boolean.getBoolean(MARK);
  }

  /** Runs the second JVM on this one's streams, and returns its exit status. */
  static int run(String[] args) throws IOException, InterruptedException {
    List<String> encoded = new ArrayList<>();
    for (String arg : asTyped(args)) {
      // This JVM can pass on nothing but ASCII.
      encoded.add(URLEncoder.encode(arg, UTF_8));
    }
    ProcessBuilder builder = SecondJvm.of(List.of("-D" + MARK + "=true"), encoded).inheritIO();
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process child = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
    return child.waitFor();
  }

  /** Returns the user's arguments, whether or not this is the second JVM. */
  static String[] arguments(String[] args) {
    if (!Boolean.getBoolean(MARK)) {
      return args;
    }
    String[] decoded = new String[args.length];
    for (int i = 0; i < args.length; i++) {
      decoded[i] = URLDecoder.decode(args[i], UTF_8);
    }
    return decoded;
  }

  /** The JVM has replaced each byte outside ASCII, but Linux still has the command line. */
  private static String[] asTyped(String[] args) throws IOException {
    Path commandLine = Path.of("/proc/self/cmdline");
    if (!Files.isReadable(commandLine)) {
      return args;
    }
    String[] words = new String(Files.readAllBytes(commandLine), UTF_8).split("\0", -1);
    int first = words.length - 1 - args.length;
    String[] typed = args.clone();
    for (int i = 0; i < args.length && first > 0; i++) {
      if (args[i].indexOf(UNDECODED) >= 0) {
        typed[i] = words[first + i];
      }
    }
    return typed;
  }
}
