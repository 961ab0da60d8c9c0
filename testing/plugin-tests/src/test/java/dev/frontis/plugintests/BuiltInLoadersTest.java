package dev.frontis.plugintests;

import dev.frontis.api.FrontMatterLoader;
import dev.frontis.loaders.comment.CommentLoader;
import dev.frontis.loaders.json.JsonLoader;
import dev.frontis.loaders.toml.TomlLoader;
import dev.frontis.loaders.yaml.YamlLoader;
import dev.frontis.testkit.LoaderContract;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Nested;

/** Our loaders meet the contract that we ask of others. Here each also meets all the rest. */
class BuiltInLoadersTest {
  private abstract static class Contract extends LoaderContract {
    private final FrontMatterLoader loader;
    private final String block;

    Contract(FrontMatterLoader loader, String block) {
      this.loader = loader;
      this.block = block;
    }

    @Override
    protected FrontMatterLoader loader() {
      return loader;
    }

    @Override
    protected String sample() {
      return block + "Text\n";
    }
  }

  @Nested
  class Yaml extends Contract {
    Yaml() {
      super(
          new YamlLoader(), "---\ntitle: \"A\"\ntags: [a, {b: 1}]\nnote: |\n  Two\n  lines\n---\n");
    }
  }

  @Nested
  class LabelledYaml extends Contract {
    LabelledYaml() {
      super(new YamlLoader(), "~~~yaml\ntitle: A\n~~~\n");
    }
  }

  @Nested
  class Toml extends Contract {
    Toml() {
      super(new TomlLoader(), "+++\ndate = 2024-01-02\n[extra]\ntags = [\"a\", 'b']\n+++\n");
    }
  }

  @Nested
  class Json extends Contract {
    Json() {
      super(new JsonLoader(), ";;;\n{\n  \"title\": \"A\",\n  \"tags\": [1.5, null]\n}\n;;;\n");
    }
  }

  @Nested
  class Comment extends Contract {
    Comment() {
      super(new CommentLoader(), "<!--\n---\ntitle: A\n---\n-->\n");
    }

    @Override
    protected String fileName() {
      return "page.html";
    }

    @Override
    protected int lineCount() {
      return 1;
    }

    @Override
    protected Optional<String> emptyBlock() {
      return Optional.of("<!--\n---\n---\n-->\n");
    }

    @Override
    protected List<FrontMatterLoader> delegates() {
      return List.of(new YamlLoader());
    }
  }
}
