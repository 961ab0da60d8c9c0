package dev.frontis.sitetests.samples;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.testing.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplesTest {
  private static final String CONFIG = "frontis.config.yml";
  private static final String WRONG = "```java check\nint cups = 2;\n\"tea\".pour();\n```\n";
  private static final String NO_METHOD = " The method pour() is undefined for the type String";

  @TempDir Path folder;

  private static String block(String info, String code) {
    return "```" + info + "\n" + code + "\n```\n\n";
  }

  private static String java(String code) {
    return block("java check", code);
  }

  private TestSite site(String... files) {
    return TestSite.in(folder, CONFIG, "theme: frontis\nsamples: true\n").with(files);
  }

  private List<Diagnostic> problems(UnaryOperator<BuildOptions.Builder> options) {
    return Frontis.check(options.apply(BuildOptions.builder(folder).userCache(null)).build())
        .diagnostics();
  }

  /** Returns each problem as the name of its file, its line and column, and its message. */
  private List<String> check() {
    return problems(options -> options).stream()
        .map(
            it ->
                Path.of(it.file()).getFileName()
                    + ":"
                    + it.line()
                    + ":"
                    + it.column()
                    + " "
                    + it.message())
        .toList();
  }

  @Test
  void theBlocksOfAPageShareAScope() {
    site(
        "a.md",
        java("import static java.lang.Math.max;\nimport java.util.concurrent.atomic.*;")
            + block("java check hidden", "var cups = new AtomicInteger(2);")
            + java(
                """
                package org.tea;
                public sealed interface Tea permits Green {}
                @Deprecated(since = "1") public static non-sealed class Green implements Tea {}
                private record Pot(int size) {}
                enum Heat { LOW }
                public static <T> List<T> twice(T item) { return List.of(item, item); }
                int[] sizes() { return new int[] {1, 2}; }""")
            + java(
                """
                int n; do n = cups.get(); while (false);
                if (n > 1) { n++; } else { n--; }
                int record = switch (n) { case 3 -> 1; default -> 0; };
                Runnable pour = new Runnable() { public void run() {} };
                outer: for (int size : new int[] {1}) { continue outer; }
                try { assert false; } catch (AssertionError e) { n++; } finally { n++; }
                Map<String, List<Integer>> pots = new TreeMap<>(); // class }
                String text = \"""
                    }; é\""";
                Stream.<String>of("a").map(it -> { return it; }).count();
                System.err.println("unseen");
                System.out.println(twice(new Pot(max(n, record))) + "\\t" + sizes()[1] + text);""")
            + block("text output", "[Pot[size=5], Pot[size=5]]\t2}; é")
            + java(
                "public class Hi { public static void main(String[] a) { System.out.print(1); } }")
            + block("text output", "1")
            + block("java check compile-only", "int port = n;\nwhile (true) {}")
            + block("java check compile-only", "System.exit(port);")
            + block("java check throws=RuntimeException", "throw new IllegalStateException();")
            + block("java check compile-error", "int wrong = text;")
            + block("text input=in/tea.txt", "green")
            + block(
                "java check values",
                "Files.copy(Path.of(\"in/tea.txt\"), Path.of(\"out.txt\")); // => out.txt\n"
                    + "sizes(); // => [1, 2]")
            + block("text output=out.txt", "green"),
        "b.md",
        java("class Pot {}\nint n = new File(\".\").list().length;\nSystem.out.println(n);")
            + block("text output", "0")
            + block("java", "not checked"));

    assertThat(check()).isEmpty();
  }

  @Test
  void whatAPageSaysMustHold() {
    String print = java("System.out.println(\"a\\nb\");");
    site(
        "a.md", print + block("text output", "a\nc") + print + block("text output", "a"),
        "b.md", java("int a;") + block("text output", "a"),
        "c.md", block("java check throws", "int a;") + block("java check compile-error", "int b;"),
        "d.md", block("java check throws=IOException", "\nInteger.parseInt(\"\");"),
        "e.md", block("java check values", "1 + 1; // => 3\nif (false) {\n  1; // => 1\n}"),
        "f.md", java("int a;") + block("text output=a.txt", "a"),
        "g.md", java("void boil() {\n  throw new Error(\"dry\");\n}") + java("boil();"),
        "h.md", block("java check compile-only", "int a = 1;") + java("a++;"),
        "i.md", java("if (true) {") + java("int a;"),
        "k.md", java("boil();"),
        "l.html", page("a: 1", "<div class=\"output\"><pre>Not a sample's</pre></div>"),
        "j.md", java("int a = 1") + java("int b;"));

    assertThat(check())
        .containsExactlyInAnyOrder(
            "a.md:7:1 the sample prints \"b\", not \"c\"",
            "a.md:15:1 the sample prints more than this, starting with \"b\"",
            "b.md:6:1 the sample prints nothing where this has \"a\"",
            "c.md:1:1 this sample is marked \"throws\", but throws nothing",
            "c.md:5:1 this sample compiles, but is marked compile-error",
            "d.md:3:1 this sample threw java.lang.NumberFormatException: For input string: \"\","
                + " not IOException",
            "e.md:2:1 this gives \"2\", not \"3\"",
            "e.md:4:3 this line never ran, so it has no value",
            "f.md:5:1 no sample wrote a.txt",
            "g.md:3:3 this sample threw java.lang.Error: dry",
            "h.md:6:1 a cannot be resolved to a variable",
            "i.md:2:11 this \"{\" has no partner",
            "k.md:2:1 The method boil() is undefined",
            "j.md:2:9 Syntax error, insert \";\" to complete LocalVariableDeclarationStatement");
  }

  @Test
  void marksThatMakeNoSenseAreErrors() {
    site(
        "a.md", block("text output", "a"),
        "b.md", block("java check hiden", "int a;"),
        "c.md", block("kotlin check", "val a = 1"),
        "d.md", block("text input=../a", "a"),
        "e.md", block("java check compile-only", "int a;") + block("text output", "a"),
        "f.md", block("java check throws compile-only", "int a;"));

    assertThat(check())
        .containsExactly(
            "a.md:1:1 this output follows no sample",
            "b.md:1:1 a sample has no mark \"hiden\"",
            "c.md:1:1 only a block of Java can be checked",
            "d.md:1:1 this file is not in the samples' folder",
            "e.md:5:1 this is the output of a sample that is not run",
            "f.md:1:1 the marks of this sample contradict each other");
  }

  @Test
  void aSampleThatDoesNotEndWellLeavesNoProcess() {
    List<ProcessHandle> before = ProcessHandle.current().descendants().toList();
    site(
        CONFIG,
        "theme: frontis\nsamples: {timeout: 60}\n",
        "a.md",
        java("int a;\nSystem.exit(0);"),
        "b.md",
        java("while (true) {\n  System.out.println(\"tea\".repeat(99));\n}"),
        "c.md",
        java("int a;\nnew Scanner(System.in).nextLine();"),
        "d.md",
        java("Runtime.getRuntime().halt(3);"),
        "e.md",
        java("return;") + java("int a;"),
        "f.md",
        java("new Timer().schedule(new TimerTask() { public void run() {} }, 999999);"));
    assertThat(check())
        .containsExactly(
            "a.md:3:1 this sample ends the JVM, as System.exit does",
            "b.md:3:3 this sample prints more than 1 MB",
            "c.md:3:1 this sample reads standard input, and nobody is there",
            "d.md:1:1 this sample lost its JVM, which ended with status 3",
            "e.md:1:1 this sample returns, so the rest of the page does not run");
    assertThat(ProcessHandle.current().descendants()).isSubsetOf(before);
  }

  @Test
  void anEndlessLoopMeetsTheTimeLimit() {
    List<ProcessHandle> before = ProcessHandle.current().descendants().toList();
    site(
        CONFIG, "theme: frontis\nsamples: {timeout: 1}\n", "a.md", java("int a;\nwhile (true) {}"));

    assertThat(check()).containsExactly("a.md:3:1 this sample did not end within 1 s");
    assertThat(ProcessHandle.current().descendants()).isSubsetOf(before);
  }

  @Test
  void aMistakeIsWhereItIsWritten() {
    site(
        "src/list.md",
        "- a\n\n  - b\n\n" + WRONG.indent(4),
        "src/quote.md",
        "> [!NOTE]\n" + WRONG.replaceAll("(?m)^", "> "),
        "src/tabs.md",
        "=== \"A\"\n\n    !!! note\n\n" + WRONG.indent(8),
        "src/twins.md",
        WRONG.replace(" check", "") + "\n" + java("\"tea\".pour();").repeat(2),
        "src/liquid.md",
        page("a: 1", "{% comment %}\n\n{% endcomment %}\n" + WRONG),
        "src/filled.md",
        page("a: 1", java("int a;\n\"{{ page.a }}\".pour();")),
        "src/include.md",
        page("a: 1", "Tea\n\n{% include part.md %}"),
        "src/_includes/part.md",
        "Part\n\n" + WRONG,
        "src/code.md",
        java("int a;\n--8<-- \"_code/Pot.java:pour\""),
        "src/_code/Pot.java",
        "{\n  // --8<-- [start:pour]\n  \"tea\".pour();\n  // --8<-- [end:pour]\n}");

    assertThat(check())
        .containsExactlyInAnyOrder(
            "list.md:7:11" + NO_METHOD,
            "quote.md:4:9" + NO_METHOD,
            "tabs.md:7:15" + NO_METHOD,
            "twins.md:7:7" + NO_METHOD,
            "twins.md:11:7" + NO_METHOD,
            "liquid.md:9:7" + NO_METHOD,
            "filled.md:6:1" + NO_METHOD,
            "part.md:5:7" + NO_METHOD,
            "Pot.java:3:9" + NO_METHOD);
    assertThat(problems(options -> options).stream().map(Diagnostic::trace).toList().toString())
        .contains("code.md:3", "include.md:6");
  }

  @Test
  void anMkDocsProjectHasSamplesToo() {
    TestSite.in(
        folder,
        "mkdocs.yml",
        """
        site_name: Tea
        markdown_extensions:
          [admonition, attr_list, pymdownx.superfences, pymdownx.snippets, pymdownx.tabbed]
        extra: {frontis: {samples: true}}
        """,
        "docs/index.md",
        "# Tea\n\n=== \"A\"\n\n    !!! note\n\n" + WRONG.indent(8),
        "docs/braces.md",
        WRONG.replace("java check", "{ .java .check title=\"A b\" }"),
        "docs/prints.md",
        java("System.out.print(1);") + block("text output", "2"),
        "docs/snippet.md",
        "# Tea\n\n--8<-- \"parts/part.md\"\n",
        "parts/part.md",
        "Part\n\n" + WRONG);

    assertThat(check())
        .containsExactlyInAnyOrder(
            "index.md:9:15" + NO_METHOD,
            "braces.md:3:7" + NO_METHOD,
            "prints.md:6:1 the sample prints \"1\", not \"2\"",
            "part.md:5:7" + NO_METHOD);
  }

  @Test
  void kramdownTakesTheMarkAsAClass() {
    TestSite.in(
        folder,
        "_config.yml",
        "samples: true\n",
        "a.md",
        page("a: 1", WRONG.replace(" check", "") + "{: .check}\n"),
        "b.md",
        page("a: 1", WRONG));

    assertThat(check()).containsExactlyInAnyOrder("a.md:6:7" + NO_METHOD, "b.md:6:7" + NO_METHOD);
  }

  @Test
  void aFenceThatMarkdownDoesNotReadIsNotPassedOver() {
    TestSite.in(
        folder,
        "_config.yml",
        "samples: true\nkramdown: {input: kramdown}\n",
        "index.md",
        page("a: 1", "Write `java check`.\n\n" + WRONG));

    assertThat(check())
        .containsExactly(
            "index.md:6:1 this sample is not read as a block of code, so it is not checked");
  }

  @Test
  void hiddenSetUpIsInNoOutput() {
    TestSite site =
        site(
                CONFIG,
                "theme: frontis\nsamples: true\nllms: true\nurl: https://example.org\n",
                "src/_posts/2024-01-01-a.md",
                page(
                    "title: A",
                    block("java check hidden title=\"Oolong\"", "int oolong;")
                        + java("int assam;")),
                "src/b.md",
                "!!! note\n\n" + block("java check hidden", "int oolong;").indent(4))
            .build();

    assertThat(site.file("llms-full.txt")).contains("int assam;");
    assertThat(site.files())
        .allSatisfy(
            (path, text) ->
                assertThat(text)
                    .as(path)
                    .doesNotContainIgnoringCase("oolong")
                    .doesNotContain("frontis-sample"));
  }

  @Test
  void onlyATrustedCheckRunsThemAndOnlyOnceForTheSameCode() throws IOException {
    Path runs = folder.resolve(".runs");
    String name = runs.toString().replace("\\", "\\\\");
    TestSite site =
        site(
            CONFIG,
            "theme: frontis\nsamples: {classpath: .classes}\n",
            "a.md",
            java(
                "try (var out = new FileWriter(\""
                    + name
                    + "\", true)) {\nout.write(org.tea.Pot.pour());\n}"));
    assertThat(check()).singleElement().asString().contains("yml:2:", "nothing at \".classes\"");
    compile("pour", "a");

    site.build();
    assertThat(problems(options -> options.safe(true)).toString()).contains("warning", "--safe");
    assertThat(runs).doesNotExist();

    assertThat(check()).isEmpty();
    compile("pour", "a");
    assertThat(check()).isEmpty();
    assertThat(runs).hasContent("a");

    compile("pour", "b");
    assertThat(check()).isEmpty();
    assertThat(runs).hasContent("ab");

    compile("serve", "b");
    assertThat(check())
        .containsExactly("a.md:3:23 The method pour() is undefined for the type Pot");
  }

  private void compile(String method, String result) throws IOException {
    Path classes = Files.createDirectories(folder.resolve(".classes"));
    String code =
        "package org.tea; public class Pot { public static String %s() { return \"%s\"; } }";
    Path source = Files.writeString(classes.resolve("Pot.java"), code.formatted(method, result));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", classes.toString(), source.toString()))
        .isZero();
  }
}
