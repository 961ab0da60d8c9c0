package dev.frontis.plugins.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaletteTest {
  private static final Pattern VARIABLE =
      Pattern.compile("--([\\w-]+): light-dark\\((#\\w{6}), (#\\w{6})\\)");

  private static Map<String, Color> colors(Map<String, Object> settings, int scheme) {
    String css = Palette.css(new Setting("identity", settings, (key, problem) -> {}), true);
    Map<String, Color> colors = new HashMap<>();
    for (Matcher found = VARIABLE.matcher(css); found.find(); ) {
      colors.put(found.group(1), CssColors.read(found.group(2 + scheme), Color.WHITE));
    }
    return colors;
  }

  @Test
  void contrastIsThatOfWcag() {
    assertThat(Color.WHITE.contrast(Color.BLACK)).isCloseTo(21, within(1e-9));
    assertThat(Color.of(0x767676).contrast(Color.WHITE)).isCloseTo(4.54, within(.005));
  }

  @Property(seed = "1", tries = 300)
  void allTextIsReadableWhateverTheColours(
      @ForAll @IntRange(max = 0xffffff) int brand,
      @ForAll @IntRange(max = 0xffffff) int other,
      @ForAll @IntRange(max = 1) int scheme) {
    String one = Color.of(brand).toString();
    String two = Color.of(other).toString();
    Map<String, Color> all =
        colors(
            Map.of(
                "color",
                one,
                "hover_color",
                two,
                "footer_color",
                two,
                "text_color",
                one,
                "background",
                two),
            scheme);
    Color current = all.get("paper").mix(all.get("accent"), .11);
    for (String text : List.of("ink", "soft", "accent", "hover")) {
      for (Color ground : List.of(all.get("paper"), all.get("tint"), current)) {
        assertThat(all.get(text).contrast(ground)).as(text).isGreaterThanOrEqualTo(4.5);
      }
    }
    for (String band : List.of("brand", "notice", "footer")) {
      for (String ground : List.of(band, band + "-tint")) {
        assertThat(all.get("on-" + band).contrast(all.get(ground)))
            .as(ground)
            .isGreaterThanOrEqualTo(4.5);
      }
    }
  }

  @Test
  void aColourThatIsReadableStaysAsItIs() {
    assertThat(colors(Map.of("color", "#4051b5"), 0))
        .containsEntry("brand", Color.of(0x4051b5))
        .containsEntry("accent", Color.of(0x4051b5));
    assertThat(colors(Map.of("color", "#ffec3d"), 1))
        .containsEntry("brand", Color.of(0xffec3d))
        .containsEntry("accent", Color.of(0xffec3d));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'#F80' | #ff8800",
        "'#00000080' | #7f7f7f",
        "RebeccaPurple | #663399",
        "rgb(28, 103, 88) | #1c6758",
        "rgb(100% 0% 0% / 50%) | #ff8080",
        "hsla(-240deg, 100%, 25%, 1) | #008000",
        "oklch(62.8% 0.2577 29.23) | #ff0000"
      })
  void readsTheFormsOfCss(String written, String hex) {
    assertThat(CssColors.read(written, Color.WHITE)).hasToString(hex);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "#12", "#12345", "#ggg", "tea", "rgb(1 2)", "rgb(1f 2 3)", "red;}"})
  void readsNothingElse(String written) {
    assertThat(CssColors.read(written, Color.WHITE)).isNull();
  }

  @Property(seed = "1", tries = 300)
  void anyArgumentsGiveAColourOrNone(
      @ForAll @Chars({'0', '9', '.', '-', '%', ' ', ',', '/', '(', ')'}) String arguments) {
    for (String function : List.of("rgb(", "hsl(", "oklch(")) {
      Color color = CssColors.read(function + arguments + ")", Color.WHITE);
      assertThat(String.valueOf(color)).matches("null|#[0-9a-f]{6}");
    }
  }
}
