package dev.frontis.sitetests.api;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.ReadHook;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.testkit.SiteHarness;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutOfMemoryTest {
  /** Asks for more than any heap has, in the step that a page names. */
  public static final class Greedy implements ReadHook, RenderHook {
    @Override
    public String name() {
      return "greedy";
    }

    @Override
    public Resource afterRead(Resource page, Context context) {
      return page.content().startsWith("read") ? page.withContent(huge()) : page;
    }

    @Override
    public String afterRender(String output, Resource page, Context context) {
      return page.content().startsWith("render") ? huge() : output;
    }

    private static String huge() {
      return "ab".repeat(Integer.MAX_VALUE);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"read", "render"})
  void theFileInHandIsNamed(String step) {
    SiteHarness site = SiteHarness.with(Greedy.class).page("a.md", "fine").page("b.md", step);
    assertThatThrownBy(site::attempt)
        .isInstanceOf(OutOfMemoryError.class)
        .hasMessageEndingWith("b.md")
        .cause()
        .hasMessageContaining("ran out of memory");
  }
}
