package dev.frontis.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MarkdownTest {
  @Test
  void hardWrap() {
    assertThat(Markdown.builder().hardWrap(true).build().toHtml("a\nb"))
        .isEqualTo("<p>a<br />\nb</p>\n");
  }

  @Test
  void smartQuotesLeaveCodeAndEscapes() {
    assertThat(
            Markdown.builder()
                .smartQuotes(true)
                .build()
                .toHtml("\"*It's*\" '90s -- a---b... \\\" `\"--\"` <kbd>--</kbd> 'x'"))
        .isEqualTo(
            "<p>“<em>It’s</em>” ’90s – a—b… &quot; <code>&quot;--&quot;</code> <kbd>--</kbd> ‘x’</p>\n");
  }

  @Test
  void smartifyLeavesTagsAndMarkdown() {
    assertThat(
            Markdown.builder()
                .build()
                .smartify("<a href=\"--\">\"*hi*\"</a> &amp; <code>'</code>..."))
        .isEqualTo("<a href=\"--\">“*hi*”</a> &amp; <code>'</code>…");
  }

  @Test
  void highlightingCanBeOffOrNumbered() {
    String text = "```ruby\nx\n```";
    assertThat(Markdown.builder().highlighting(false).build().toHtml(text))
        .isEqualTo("<pre><code class=\"language-ruby\">x\n</code></pre>\n");
    assertThat(Markdown.builder().lineNumbers(true).build().toHtml(text))
        .contains("<td class=\"rouge-gutter gl\"><pre class=\"lineno\">1\n</pre>");
  }

  @Test
  void whatIsLeftOfATabStaysInCode() {
    assertThat(Markdown.builder().build().toHtml("- ```\n\tx\n  ```"))
        .contains("<code>  x\n</code>");
  }

  @Test
  void anyTextConvertsAndLineEndsDoNotMatter() {
    Texts texts = new Texts(5);
    for (Markdown markdown :
        List.of(
            Markdown.builder().build(),
            Markdown.builder().smartQuotes(true).hardWrap(true).build())) {
      for (int i = 0; i < 10_000; i++) {
        String text = texts.wideSoup();
        String html = markdown.toHtml(text);
        String feeds = text.replace("\r\n", "\n").replace('\r', '\n');
        assertThat(html)
            .as("%s", text)
            .doesNotContain("\0")
            .isEqualTo(markdown.toHtml(feeds.replace("\n", "\r\n")));
        assertThat(markdown.smartify(text).length()).isLessThanOrEqualTo(text.length());
      }
    }
  }

  @Test
  void threadsMayShareOne() {
    Texts texts = new Texts(6);
    List<String> documents = Stream.generate(texts::document).limit(500).toList();
    Markdown shared = Markdown.builder().build();
    assertThat(documents.parallelStream().map(shared::toHtml).toList())
        .isEqualTo(
            documents.stream().map(text -> Markdown.builder().build().toHtml(text)).toList());
  }
}
