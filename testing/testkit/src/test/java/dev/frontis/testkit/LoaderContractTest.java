package dev.frontis.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.Result;
import dev.frontis.api.Source;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** A sound loader passes the kit, and each usual mistake fails the check that is meant for it. */
class LoaderContractTest {
  private static class Sound implements FrontMatterLoader {
    private final String fence;
    private final String inside;

    Sound() {
      this("%%%", "(.*?)");
    }

    Sound(String fence, String inside) {
      this.fence = fence;
      this.inside = inside;
    }

    @Override
    public String name() {
      return "mine";
    }

    @Override
    public Pattern header() {
      return Pattern.compile(fence + "\\n");
    }

    @Override
    public Pattern block() {
      return Pattern.compile("(?dms)" + fence + "\\n" + inside + "^" + fence + "(?:\\n|\\z)");
    }

    @Override
    public Map<String, ?> parse(Source block) {
      return block.text().isEmpty() ? Map.of() : Map.of("note", block.text());
    }
  }

  private static class Kit extends LoaderContract {
    private final Sound loader;

    Kit(Sound loader) {
      this.loader = loader;
    }

    @Override
    protected FrontMatterLoader loader() {
      return loader;
    }

    @Override
    protected String sample() {
      return loader.fence + "\na=1\n" + loader.fence + "\nText\n";
    }
  }

  private static Kit changing(UnaryOperator<Result> change) {
    return new Kit(
        new Sound() {
          @Override
          public Optional<Result> read(Source file) {
            return super.read(file).map(change);
          }
        });
  }

  @Nested
  class ASoundLoader extends Kit {
    ASoundLoader() {
      super(new Sound());
    }
  }

  @Test
  void findsAGreedyBlock() {
    assertThatThrownBy(new Kit(new Sound("%%%", "(.*)"))::leavesTheContentAsItIs)
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void findsABlockThatCannotBeEmpty() {
    assertThatThrownBy(new Kit(new Sound("%%%", "(.+?)"))::readsAnEmptyBlock)
        .hasMessageContaining("never closed");
  }

  @Test
  void findsAPatternThatOverflowsTheStack() {
    assertThatThrownBy(new Kit(new Sound("%%%", "((?:[^%]|%[^%])*)"))::readsALargeFile)
        .hasMessageContaining("ran away");
  }

  @Test
  void findsAnOverlapWithABuiltIn() {
    assertThatThrownBy(new Kit(new Sound("---", "(.*?)"))::leavesBuiltInFormatsAlone)
        .hasMessageContaining("claims a file of \"yaml\"");
  }

  private static class TitleBlock extends Sound {
    @Override
    public Pattern header() {
      return Pattern.compile("% ");
    }

    @Override
    public Pattern block() {
      return Pattern.compile("((?:% .*\\n)+)");
    }
  }

  @Test
  void findsALoaderThatTakesTexUnlessItChoosesItsFiles() {
    assertThatThrownBy(new Kit(new TitleBlock())::leavesOtherLanguagesAlone)
        .hasMessageContainingAll("an ordinary .tex file", "fileTypes()");
    for (String type : List.of("md", "tex")) {
      Sound declaring =
          new TitleBlock() {
            @Override
            public List<String> fileTypes() {
              return List.of(type);
            }
          };
      Sound checking =
          new TitleBlock() {
            @Override
            public boolean mightRead(Source head) {
              return head.extension().equals(type) && super.mightRead(head);
            }
          };
      assertThatCode(new Kit(declaring)::leavesOtherLanguagesAlone).doesNotThrowAnyException();
      assertThatCode(new Kit(checking)::leavesOtherLanguagesAlone).doesNotThrowAnyException();
    }
  }

  @Test
  void findsAWrongLineCount() {
    Kit kit = changing(r -> new Result(r.content(), r.frontMatter(), r.lineCount() + 2));
    assertThatThrownBy(kit::countsLines).hasMessageContaining("lineCount");
  }

  @Test
  void findsTrimmedContent() {
    Kit kit = changing(r -> new Result(r.content().stripLeading(), r.frontMatter(), 1));
    assertThatThrownBy(kit::leavesTheContentAsItIs).isInstanceOf(AssertionError.class);
  }

  @Test
  void findsStateThatThreadsShare() {
    AtomicReference<Thread> last = new AtomicReference<>(Thread.currentThread());
    Kit kit =
        changing(
            r -> {
              boolean disturbed =
                  !last.getAndSet(Thread.currentThread()).equals(Thread.currentThread());
              return disturbed ? new Result(r.content(), FrontMatter.empty(), 9) : r;
            });
    assertThatThrownBy(kit::servesManyThreads).hasMessageContaining("on a shared loader");
  }

  @Test
  void findsAnUnclosedBlockThatIsPassedOn() {
    Sound silent =
        new Sound() {
          @Override
          public Optional<Result> read(Source file) {
            return file.match(block()).flatMap(match -> super.read(file));
          }
        };
    assertThatThrownBy(new Kit(silent)::refusesAnUnclosedBlock)
        .hasMessageContaining("an unclosed block is read");
  }

  @Test
  void findsACrashOnACutFile() {
    Sound careless =
        new Sound() {
          @Override
          public Optional<Result> read(Source file) {
            return file.text().charAt(3) == '\n' ? super.read(file) : Optional.empty();
          }
        };
    assertThatThrownBy(new Kit(careless)::neverCrashesOnACutFile)
        .hasMessageContaining("IndexOutOfBounds");
  }

  @Test
  void findsALoaderThatABuildWouldNotAskAndASampleThatIsNotItsOwn() {
    Sound shy =
        new Sound() {
          @Override
          public boolean mightRead(Source head) {
            return false;
          }

          @Override
          public List<String> samples() {
            return List.of("@@@\n@@@\n");
          }
        };
    assertThatThrownBy(new Kit(shy)::readsTheSample).hasMessageContaining("mightRead");
    assertThatThrownBy(new Kit(shy)::claimsItsOwnSamples).hasMessageContaining("@@@");
  }
}
