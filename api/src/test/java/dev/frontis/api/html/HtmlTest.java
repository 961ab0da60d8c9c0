package dev.frontis.api.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlTest {
  @Test
  void onlyWhatIsSetChanges() {
    assertThat(
            edit(
                "<IMG  Src=a.png\nalt='it' title = \"x\" />",
                "img",
                image -> {
                  image.setAttribute("alt", "first");
                  image.setAttribute("alt", "\"<b>\" & c");
                  image.setAttribute("title", null);
                  image.setAttribute("loading", "eager");
                  image.setAttribute("width", "1");
                  image.setAttribute("loading", "lazy");
                }))
        .isEqualTo(
            "<IMG  Src=a.png\nalt=\"&quot;&lt;b&gt;&quot; &amp; c\" width=\"1\" loading=\"lazy\" />");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> edit("<p>", "p", p -> p.setAttribute("a b", "")));
  }

  @Test
  void wrappingsNestAndAChangeWithinAReplacedPartIsDropped() {
    Html html = Html.of("<b>1</b><i><u>2</u></i>");
    html.elements("u").get(0).setContent("lost");
    html.elements("i").get(0).replace("3");
    for (HtmlElement element : html.elements("i", "b")) {
      element.wrap("(", ")");
      element.wrap("[", "]");
    }
    assertThat(html.edited()).hasToString("[(<b>1</b>)][(3)]");
    assertThat(html).hasToString("<b>1</b><i><u>2</u></i>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<head><script>'</head>'</script><!-- </head> -->@</HEAD ><body>#</body>",
        "<!doctype html><title><body></title>@<body><script>'</body>'</script>#</body></html>",
        "<!DOCTYPE html>@<p>a#",
        "@<p>a#"
      })
  void headAndBodyAreFoundWhereABrowserFindsThem(String marked) {
    Html html = Html.of(marked.replaceAll("[@#]", ""));
    html.addToHead("@");
    html.addToBody("#");
    assertThat(html.edited()).hasToString(marked);
  }

  @Test
  void wordsAreWhatAReaderSees() {
    Html html =
        Html.of(
            "<p title=\"a > b\">un<em>broken</em> &amp; 1 < 2&hellip;</p><!-- <p>no</p> -->"
                + "<script>if (a<b) no()</script><pre class=\"lineno\">1\n2</pre>"
                + "<nav><h2>Menu</h2></nav><h2 id=a>R&D\n ok</h2><p>end");
    assertThat(html.words()).isEqualTo("unbroken & 1 < 2… R&D ok end");
    assertThat(html.outline()).extracting(HtmlElement::text).containsExactly("R&D\n ok");
    assertThat(html.words(html.outline().get(0).end(), html.toString().length())).isEqualTo("end");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<ul><li>a<ul><li>b</ul><li>c</ul> | li | a<ul><li>b</ul>;b;c",
        "<p>a<div>b</div><p>c | p | a;c",
        "<table><tr><td>a<td>b<tr><th>c</table>d | td | a;b",
        "<dl><dt>a<dd>b<dt>c</dl> | dt | a;c",
        "<head><title>a</title><p>b | head | <title>a</title>",
        "<svg><title/><g/>a</svg><g/>b | g | ;b",
        "<h2>a</h3>b | h2 | a"
      })
  void anElementEndsWhereTheStandardImplies(String text, String tag, String contents) {
    assertThat(Html.of(text).elements(tag))
        .extracting(HtmlElement::content)
        .containsExactly(contents.split(";", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<video poster='@' SRC = \"@#t=1\"><source src=@ srcset='@ 1x, @ 2x,gone.png 3x'>",
        "<IMG alt='a > b' data-src='old.png'\nsrc=\"@?v=1&w\" srcset=@>",
        "<audio src=@><track src=@><iframe src=@></iframe><embed src=@><object data=@>",
        "<link href=@ imagesrcset='@ 9w'><script src=@>'<img src=old.png>'</SCRIPT><area href=@>",
        "<form action=@><input src=@ formaction=@><q cite=@><svg><use xlink:href=\"@#a\"/>",
        "<p style='top: url(@), url(&quot;@&quot;)'><style>a { top: url('@') }</style>",
        "<meta property=og:image content=@><meta name=a content=old.png>",
        "<meta http-equiv=refresh content='0; url=@'><div href=old.png><a src=old.png>",
        "<!-- <img src=old.png> --> a < b <img src=@><a href=\"old.png\""
      })
  void everyAddressIsFoundAndNothingElse(String marked) {
    Html html = Html.of(marked.replace("@", "old.png"));
    html.addresses().stream()
        .filter(address -> address.path().equals("old.png"))
        .forEach(address -> address.setPath("/new.png"));
    assertThat(html.edited()).hasToString(marked.replace("@", "/new.png"));
  }

  @Test
  void anAddressCannotLeaveItsPlace() {
    Html html = Html.of("<a href=a style='top:url(a)'><style>p{top:url(a)}</style>");
    html.addresses().forEach(address -> address.setUrl("x y'</style>)?a&b"));
    assertThat(html.edited().addresses())
        .extracting(HtmlAddress::url)
        .containsExactly(
            "x%20y'</style>)?a&b", "x%20y%27%3C/style>%29?a&b", "x%20y%27%3C/style>%29?a&b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<div>", "</b>", "<", "<!--", "<a b=", "&", "<script><!--", "<b></i>"})
  void aHundredThousandOfAnythingAreRead(String piece) {
    Html html = Html.of("<p>start" + piece.repeat(100_000));
    assertThat(html.words()).startsWith("start");
    assertThat(html.texts()).noneMatch(text -> text.isWithin("pre"));
    assertThat(html.addresses()).isEmpty();
  }

  private static String edit(String text, String tag, Consumer<HtmlElement> change) {
    Html html = Html.of(text);
    html.elements(tag).forEach(change);
    return html.edited().toString();
  }
}
