package dev.frontis.benchmarks.micro;

import dev.frontis.api.Document;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.plugin.Plugins;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Reads of one post's front matter a second, by format, through the whole registry. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class LoaderBenchmark {
  private static final String YAML =
      """
      ---
      title: "The harbour: a morning walk"
      date: 2024-03-05
      tags: [boats, coast]
      author:
        name: Editor
      draft: false
      ---
      """;
  private static final String TOML =
      """
      +++
      title = "The harbour: a morning walk"
      date = 2024-03-05
      tags = ["boats", "coast"]
      author.name = "Editor"
      draft = false
      +++
      """;
  private static final String JSON =
      """
      ;;;
      {"title": "The harbour: a morning walk", "date": "2024-03-05", "tags": ["boats", "coast"],
       "author": {"name": "Editor"}, "draft": false}
      ;;;
      """;
  private static final Map<String, String> HEADS =
      Map.of(
          "yaml",
          YAML,
          "toml",
          TOML,
          "json",
          JSON,
          "comment",
          "<!--\n" + YAML + "-->\n",
          "none",
          "");

  @Param({"yaml", "toml", "json", "comment", "none"})
  public String format = "yaml";

  private final Plugins plugins = Plugins.load();
  private final LoaderRegistry loaders = plugins.loaders();
  private String text = "";

  @Setup
  public void prepare() {
    text = Objects.requireNonNull(HEADS.get(format)) + "A line of the body.\n".repeat(60);
    if (!read().loader().orElse("none").equals(format)) {
      throw new IllegalStateException("the sample is not read as " + format);
    }
  }

  @TearDown
  public void release() {
    plugins.close();
  }

  @Benchmark
  public Document read() {
    return loaders.read("post.md", text);
  }
}
