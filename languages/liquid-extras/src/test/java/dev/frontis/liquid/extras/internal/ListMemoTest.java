package dev.frontis.liquid.extras.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.liquid.Drop;
import dev.frontis.liquid.Template;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListMemoTest {
  private static final int POSTS = 200;

  private final List<Object> posts = new ArrayList<>();
  private int reads;

  private final class Post extends AbstractMap<String, Object> implements Drop {
    private final Map<String, Object> values = new LinkedHashMap<>();

    @Override
    public Object get(Object key) {
      reads++;
      return values.get(key);
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
      return values.entrySet();
    }
  }

  ListMemoTest() {
    Random random = new Random(1);
    for (long id = 0; id < POSTS; id++) {
      Post post = new Post();
      post.values.put("id", id);
      post.values.put("tag", "t" + random.nextInt(3));
      post.values.put(
          "mixed", Arrays.asList(null, "", id, "x" + id, "" + id).get(random.nextInt(5)));
      posts.add(post);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "where: 'id', page.id",
        "where: 'mixed', page.mixed",
        "find: 'tag', page.tag",
        "sort: 'mixed' | reverse | where: 'tag', page.tag",
        "where_exp: 'p', 'p.tag == page.tag and p.id > 5'",
        "group_by: 'tag' | map: 'items'",
        "group_by_exp: 'p', 'p.id | modulo: 7' | last | map: 'items'"
      })
  void aQueryOnEveryPageIsLinearAndGivesTheSameAnswers(String query) {
    String source = "{{ posts | " + query + " | compact | slice: 0, 3 | map: 'id' | join }}";
    Template shared = new StubSite(true).liquid().parse(source);
    List<String> outputs = new ArrayList<>();
    for (Object page : posts) {
      outputs.add(shared.render(Map.of("posts", posts, "page", page)));
    }
    assertThat(reads).isLessThan(20 * POSTS);
    for (int i = 0; i < POSTS; i += 7) {
      assertThat(shared.render(Map.of("posts", new ArrayList<>(posts), "page", posts.get(i))))
          .isNotEmpty()
          .isEqualTo(outputs.get(i));
    }
  }

  @Test
  void anExpressionIsAskedAgainWhenItsVariablesChange() {
    String source =
        "{% for n in (1..3) %}{{ posts | where_exp: 'p', 'p.id < n' | size }}"
            + "{{ posts | where_exp: 'p', 'p.id < forloop.index' | size }}"
            + "{{ posts | where_exp: 'p', 'p.id < posts[n].id' | size }}{% endfor %}";
    assertThat(new StubSite(true).liquid().parse(source).render(Map.of("posts", posts)))
        .isEqualTo("111222333");
  }

  @Test
  void pagesThatReferToEachOtherStillBecomeJson() {
    Post first = new Post();
    Post second = new Post();
    first.values.put("next", second);
    second.values.put("previous", first);
    second.values.put("parent", first);
    assertThat(new StubSite(true).liquid().parse("{{ p | jsonify }}").render(Map.of("p", first)))
        .isEqualTo("{\"next\":{\"parent\":null}}");
  }
}
