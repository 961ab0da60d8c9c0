package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodeSamplesTest {
  @TempDir Path folder;

  private TestSite site(String body) {
    return TestSite.in(
        folder,
        "frontis.config.yml",
        "title: Tea",
        "src/_includes/set.html",
        "{% assign pot = 'iron' %}",
        "src/a.md",
        page("", body));
  }

  private List<String> code(String body) {
    TestSite site = site(body).build(options -> options.strict(true));
    return Jsoup.parse(site.file("a/index.html")).select("code").stream()
        .map(code -> code.wholeText().strip())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "token: ${{ secrets.TOKEN }}",
        "int[][] a = {{1, 2}, {3, 4}}, b = {{1}}, c = {{}};",
        "a {{- .Values.x -}} {{- y -}} {{- z }} b",
        "{{{ html }}} {{#each a}} {{ a | upper }} {{ 'a' | quote }} {{ data.name }} {{",
        "printf(\"{%d}\"); {%",
        "{% extends 'a' %}{% block b %}{% include 'c.html' %}{% endblock %}",
        "{% for user in users -%} {{ user.name }} {%- endfor %} {{ user }}",
        "{% if a is defined %}1{% elif b %}2{% else %}3{% endif %}",
        "{% if site.title %}",
        "{% endfor %} {% raw %}"
      })
  void anotherLanguageStaysAsTypedInEveryKindOfCode(String sample) {
    String body =
        "{%% if site.title %%}\n```\n%s\n```\n\n    %<s\n\n`%<s`\n\n- a\n  > ~~~java\n  > %<s\n  > ~~~\n"
                .formatted(sample)
            + "\n{% endif %}";
    assertThat(code(body)).containsExactly(sample, sample, sample, sample);
  }

  @Test
  void liquidThatNamesWhatIsDefinedStillRuns() {
    assertThat(
            code(
                """
                `{{ site.title | upcase }} ${{ env.A }}` `{% for i in (1..2) %}{{ i }}{% endfor %}`
                {% include set.html %}`{{ pot }}{% if pot %}!{% endif %}` `{% raw %}{{ site.title }}{% endraw %}`
                `{{ "{{" }} a }}` `{{ "a" | upcase }}` `{{ page.no | default: 1 }}`
                `x{% if page.no %}y{% endif %}`
                """))
        .containsExactly(
            "TEA ${{ env.A }}", "12", "iron!", "{{ site.title }}", "{{ a }}", "A", "1", "x");
  }

  @Test
  void aSentenceMayMentionBothEndsOfABlock() {
    assertThat(code("`{% if a %}` and `{{ site.title }}` then `{% endif %}`"))
        .containsExactly("{% if a %}", "Tea", "{% endif %}");
  }

  @Test
  void aKnownTagThatFailsInASampleSaysHowToShowIt() {
    TestSite site = site("`{% include gone.html %}`");
    assertThat(site.fail()).singleElement().asString().startsWith("src/a.md:3:2: error");
    assertThat(site.result().diagnostics().get(0).hint()).contains("add it to", "{% raw %}");
  }

  @Test
  void aHighlightBlockIsASample() {
    assertThat(code("{% highlight yaml %}\na: ${{ b.c }}\n{% endhighlight %}"))
        .containsExactly("a: ${{ b.c }}");
  }

  @Test
  void whatIsLiquidBehavesAsEver() {
    assertThat(site("a{{ b }}c\n    d{{ e }}").build().file("a/index.html"))
        .isEqualTo("<p>ac\nd</p>");
    assertThat(site("`{% for i in (1..2) %}a{{ i.no }}{% endfor %}`").build().file("a/index.html"))
        .contains(">aa<");
    assertThat(site("`{% x %}` {% y %}").fail())
        .singleElement()
        .asString()
        .startsWith("src/a.md:3:11: error: unknown tag 'y'");
    assertThat(site("`{% include gone.html %}`").fail())
        .singleElement()
        .asString()
        .contains("gone");
  }

  @ParameterizedTest
  @ValueSource(strings = {"_config.yml", "bridgetown.config.yml"})
  void aRubySiteKeepsItsOutputAndIsToldOfTheLoss(String config) {
    String file = config.startsWith("_") ? "a.md" : "src/a.md";
    String body =
        "`${{ a.b }}` {{ c }} `{{ site.title }}`\n\n`x{{1, 2}}` `y{% for a in b %}c{% endfor %}`"
            + " `{% raw %}{{ d }}{% endraw %}`";
    TestSite site =
        TestSite.in(folder, config, "title: Tea", file, page("template_engine: liquid", body))
            .build();
    assertThat(Jsoup.parse(site.files().values().iterator().next()).select("code").eachText())
        .containsExactly("$", "Tea", "x1", "y", "{{ d }}");
    assertThat(site.problems())
        .allMatch(problem -> problem.contains("warning: Liquid reads these braces"))
        .map(problem -> problem.substring(file.length(), problem.indexOf(": ")))
        .containsExactly(":4:3", ":6:3", ":6:15");
  }
}
