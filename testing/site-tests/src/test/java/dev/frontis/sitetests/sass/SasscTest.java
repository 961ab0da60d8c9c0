package dev.frontis.sitetests.sass;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.frontis.engine.testing.TestSite;
import java.io.File;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SasscTest extends SassTest {
  @BeforeEach
  void needsTheProgram() {
    boolean installed =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(path -> new File(path, "sassc").canExecute());
    assumeTrue(installed || Boolean.getBoolean("frontis.noSkips"), "sassc is not on the PATH");
  }

  @Override
  String compiler() {
    return "compiler: sassc\n  ";
  }

  @Test
  void itCompilesWhatOnlyItAccepts() {
    TestSite site = site("", "a.scss", page("", "a.b { top: 0 } i { @extend a.b }")).build();

    assertThat(site.file("a.css")).startsWith("a.b,i{top:0}");
  }
}
