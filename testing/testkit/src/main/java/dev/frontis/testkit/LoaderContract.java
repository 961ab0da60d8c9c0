package dev.frontis.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Document;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.Result;
import dev.frontis.api.plugin.Plugins;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;

/**
 * The tests that any loader must pass. Extend this class, and give a loader and a sample:
 *
 * <pre>{@code
 * class PercentLoaderTest extends LoaderContract {
 *   protected FrontMatterLoader loader() { return new PercentLoader(); }
 *   protected String sample() { return "%%%\ntitle = Hello\n%%%\nText\n"; }
 * }
 * }</pre>
 *
 * <p>The empty block, the unclosed block and the line count are derived from what the loader's
 * BLOCK matches in the sample; override their methods where that is wrong. No method may return
 * null.
 */
public abstract class LoaderContract {
  private static final int THREADS = 4;
  private static final int READS_PER_THREAD = 200;

  protected LoaderContract() {}

  /** Returns the loader under test. */
  protected abstract FrontMatterLoader loader();

  /** Returns a document, with LF line ends, that has at least one key and some content. */
  protected abstract String sample();

  /** Returns the name of the file that holds the sample. */
  protected String fileName() {
    return "page.md";
  }

  /** Returns the number of lines between the sample's delimiters. */
  protected int lineCount() {
    return (int) block().group(1).lines().count();
  }

  /** Returns a block with no keys and no content, or empty if the format has no delimiters. */
  protected Optional<String> emptyBlock() {
    MatchResult block = block();
    String closing = sample().substring(block.end(1), block.end());
    return Optional.of(sample().substring(0, block.start(1)) + closing).filter(s -> !s.isBlank());
  }

  /** Returns a block that is never closed, or empty if the format has no closing delimiter. */
  protected Optional<String> unclosedBlock() {
    MatchResult block = block();
    return sample().substring(block.end(1), block.end()).isBlank()
        ? Optional.empty()
        : Optional.of(sample().substring(0, block.end(1)));
  }

  /** Returns the built-in loaders, such as "toml", whose files this one is meant to claim. */
  protected Set<String> replaces() {
    return Set.of();
  }

  /** Returns the loaders to which this one hands what it unwraps. */
  protected List<FrontMatterLoader> delegates() {
    return List.of();
  }

  @Test
  final void readsTheSample() {
    Document document = read(sample());
    assertEquals(Optional.of(loader().name()), document.loader(), "the sample is not claimed");
    assertFalse(document.frontMatter().isEmpty(), "the sample gives no keys");
    assertFalse(document.content().isBlank(), "the sample needs content after its block");
    assertEquals(List.of(), document.warnings(), "the sample gives warnings");
    assertTrue(loader().header().matcher(sample()).lookingAt(), "HEADER does not match the sample");
    assertTrue(
        registry().mightHaveFrontMatter(fileName(), sample().getBytes(UTF_8)),
        "mightRead refuses the sample, so a build would copy it unread");
  }

  @Test
  final void claimsItsOwnSamples() {
    for (String sample : loader().samples()) {
      assertEquals(Optional.of(loader().name()), read(sample).loader(), sample);
    }
  }

  @Test
  final void passesOnWhatIsNotItsOwn() {
    for (String text : List.of("", "\n", "Text\n", "# Heading\n", "Text\n\n" + sample())) {
      assertEquals(Optional.empty(), read(text).loader(), () -> "claimed: " + text);
    }
  }

  @Test
  final void leavesTheContentAsItIs() {
    Result expected = read(sample()).result();
    // The second is the trap for a greedy BLOCK, which runs on to the last delimiter in the file.
    for (String content : List.of("", "Text\n\n" + sample(), "\n\n  Zoë 😀 \u2028 $1 \\ ")) {
      assertEquals(withContent(expected, content), read(head() + content).result());
    }
  }

  @Test
  final void readsABlockThatEndsTheFile() {
    Result expected = withContent(read(sample()).result(), "");
    assertEquals(expected, read(head().stripTrailing()).result(), "with no last line break");
  }

  @Test
  final void readsAnyLineEnds() {
    Result expected = read(sample()).result();
    assertEquals(expected, read(sample().replace("\n", "\r\n")).result(), "CRLF");
    assertEquals(expected, read(sample().replace("\n", "\r")).result(), "CR");
  }

  @Test
  final void readsAfterAByteOrderMark() {
    LoaderRegistry registry = registry();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      byte[] bytes = ("\uFEFF" + sample()).getBytes(Charset.forName(charset));
      assertTrue(registry.mightHaveFrontMatter(fileName(), bytes), charset);
      assertEquals(
          read(sample()).result(), read(registry.decode(fileName(), bytes)).result(), charset);
    }
  }

  @Test
  final void readsAnEmptyBlock() {
    for (String block : emptyBlock().stream().toList()) {
      Document document = read(block + "Text\n");
      assertEquals(
          Optional.of(loader().name()), document.loader(), "an empty block is not claimed");
      assertEquals(Set.of(), document.frontMatter().keySet(), "an empty block has keys");
      assertEquals("Text\n", document.content());
    }
  }

  @Test
  final void refusesAnUnclosedBlock() {
    for (String block : unclosedBlock().stream().toList()) {
      DiagnosticException thrown =
          assertThrows(DiagnosticException.class, () -> read(block), "an unclosed block is read");
      Diagnostic problem = thrown.diagnostic();
      assertFalse(isCrash(thrown), problem::toString);
      assertEquals(fileName(), problem.file());
      assertTrue(problem.line() >= 1, "the error has no line");
    }
  }

  @Test
  final void neverCrashesOnACutFile() {
    LoaderRegistry registry = registry();
    String head = head();
    for (int end = 0; end < head.length(); end++) {
      String cut = head.substring(0, end);
      try {
        registry.read(fileName(), cut);
      } catch (DiagnosticException e) {
        assertFalse(isCrash(e), () -> e.getMessage() + ", on: " + cut);
      }
    }
  }

  @Test
  final void countsLines() {
    Document document = read(sample());
    assertEquals(lineCount(), document.result().lineCount(), "lineCount");
    assertTrue(head().endsWith("\n"), "the block must consume its last line break");
    assertEquals(head().lines().count() + 1, document.contentLine(), "contentLine");
  }

  @Test
  final void readsALargeFile() {
    String content = "A line of prose, as in any long page.\n".repeat(100_000);
    Result result = read(head() + content).result();
    assertEquals(read(sample()).frontMatter(), result.frontMatter());
    // assertEquals would print megabytes.
    assertTrue(content.equals(result.content()), "the content of a large file has changed");
    for (String block : unclosedBlock().stream().toList()) {
      DiagnosticException thrown =
          assertThrows(
              DiagnosticException.class, () -> read(block + content.substring(0, 200_000)));
      assertFalse(isCrash(thrown), thrown::getMessage);
    }
  }

  @Test
  final void servesManyThreads() throws InterruptedException, ExecutionException {
    LoaderRegistry shared = registry();
    CyclicBarrier start = new CyclicBarrier(THREADS);
    List<Callable<Void>> readers = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      // Different documents, or state shared by mistake would hold the right answer.
      String text = (i % 2 == 0 ? head() : emptyBlock().orElse(head())) + "Text " + i + "\n";
      Result expected = read(text).result();
      readers.add(
          () -> {
            start.await();
            for (int n = 0; n < READS_PER_THREAD; n++) {
              assertEquals(expected, shared.read(fileName(), text).result(), "on a shared loader");
            }
            return null;
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Void> reader : threads.invokeAll(readers)) {
        reader.get();
      }
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  final void leavesBuiltInFormatsAlone() {
    String name = loader().name();
    for (BuiltInFormats.Sample other : BuiltInFormats.SAMPLES) {
      if (mustAvoid(other.loader())) {
        assertFalse(
            registry().claimants(other.fileName(), other.text()).contains(name),
            () -> "claims a file of \"" + other.loader() + "\": " + other.text());
        assertFalse(
            sample().startsWith(other.opening() + "\n") && !other.loader().equals("comment"),
            () -> "\"" + other.loader() + "\" comes first and also opens with " + other.opening());
      }
    }
  }

  @Test
  final void leavesOtherLanguagesAlone() {
    LoaderRegistry registry = registry();
    String name = loader().name();
    for (OtherLanguages.Sample other : OtherLanguages.SAMPLES) {
      // A loader that looks at a file's type, in whatever way, means to take those that it takes.
      boolean byMistake =
          !fileName().endsWith("." + other.type())
              && registry.claimants("file." + other.type(), other.text()).contains(name)
              && registry.claimants("file.unknown", other.text()).contains(name);
      assertFalse(
          byMistake,
          () ->
              "claims an ordinary ."
                  + other.type()
                  + " file; name the types that it reads in fileTypes(), or narrow HEADER: "
                  + other.text());
    }
  }

  /** The exact form of the test above, for as many built-ins as are on the test's class path. */
  @Test
  final void isNotShadowedByABuiltIn() {
    try (Plugins plugins = Plugins.load()) {
      List<String> claimants = plugins.loaders().claimants(fileName(), sample());
      for (FrontMatterLoader other : plugins.extensions(FrontMatterLoader.class)) {
        assertFalse(
            plugins.origin(other).isBuiltIn()
                && mustAvoid(other.name())
                && claimants.contains(other.name()),
            () -> "\"" + other.name() + "\" comes first and claims the sample");
      }
    }
  }

  private boolean mustAvoid(String builtIn) {
    return !builtIn.equals(loader().name()) && !replaces().contains(builtIn);
  }

  /** The registry turns whatever a loader throws into a diagnostic, with these words. */
  private boolean isCrash(DiagnosticException thrown) {
    String message = thrown.diagnostic().message();
    return thrown.getCause() != null && message.startsWith("the loader \"");
  }

  private static Result withContent(Result result, String content) {
    return new Result(content, result.frontMatter(), result.lineCount());
  }

  private String head() {
    return sample().substring(0, sample().length() - read(sample()).content().length());
  }

  private MatchResult block() {
    Matcher block = loader().block().matcher(sample());
    assertTrue(block.lookingAt(), "BLOCK does not match the sample");
    return block;
  }

  private Document read(String text) {
    return registry().read(fileName(), text);
  }

  private LoaderRegistry registry() {
    return LoaderRegistry.builder().add(loader()).addAll(delegates()).build();
  }
}
