package dev.frontis.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class OutlineTest {
  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "class X ",
            "implements Y ",
            "import a.*;",
            "{",
            "}",
            "<",
            "\"",
            "'",
            "\\",
            "/",
            "*",
            "\n",
            "\"\"\"",
            ".",
            "@",
            "🍵")
        .list()
        .ofMaxSize(12)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 500)
  void commentsAndLiteralsHideWhateverTheyHold(@ForAll("scraps") String scrap) {
    String escaped = scrap.replace("\\", "\\\\").replace("\"", "\\\"");
    Outline outline =
        Outline.of(
            ("package p; import static q.R.s; /* " + scrap.replace("*/", "* /") + " */")
                + ("class A<T extends U> // " + scrap.replace("\n", "") + "\n")
                + "implements B<C>, d.E { char c = '\"'; String s = \""
                + (escaped.replace("\n", "\\n") + "\" + \"\"\"\n" + escaped + "\"\"\";")
                + " class Inner {} } record Last() {}");
    assertThat(outline.packageName()).isEqualTo("p");
    assertThat(outline.imports()).containsExactly("q.R.s");
    assertThat(outline.declared()).containsExactly("A", "Last");
    assertThat(outline.supertypes()).containsExactly("B", "d.E");
  }

  @Property(seed = "1", tries = 500)
  void anyTextHasAnOutlineOfItsOwnWords(@ForAll("scraps") String text) {
    assertThat(Outline.of(text).words()).allSatisfy(word -> assertThat(text).contains(word));
  }
}
