package dev.frontis.sitetests.gems;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.frontis.engine.testing.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LastModifiedAtTest {
  private static final String SHOWN =
      "{{ page.last_modified_at | date: '%F' }} {% last_modified_at %} {% last_modified_at %Y %Z %}";

  @TempDir Path folder;

  @Test
  void aPageIsAsOldAsItsLastCommitOrElseItsFile() throws Exception {
    TestSite site =
        TestSite.in(
            folder.resolve("docs"),
            "_config.yml",
            "plugins: [jekyll-last-modified-at]\ntimezone: UTC",
            "old one.html",
            page("", SHOWN),
            "b.html",
            page("", ""),
            "_posts/2020-01-01-p.html",
            page("last_modified_at: 2020-06-06", SHOWN));
    git("2021-02-03", "init");
    commit("2021-02-03");
    site.with("b.html", page("last_modified_at: 2020-06-06", SHOWN));
    commit("2022-04-05");
    site.with("new.html", page("", SHOWN));
    Files.setLastModifiedTime(
        folder.resolve("docs/new.html"), FileTime.from(Instant.parse("2023-06-07T12:00:00Z")));

    site.build();

    assertThat(site.file("old one.html")).isEqualTo("2021-02-03 03-Feb-21 2021 UTC");
    assertThat(site.file("b.html")).isEqualTo("2022-04-05 05-Apr-22 2022 UTC");
    assertThat(site.file("new.html")).isEqualTo("2023-06-07 07-Jun-23 2023 UTC");
    assertThat(site.file("2020/01/01/p.html")).isEqualTo("2020-06-06 03-Feb-21 2021 UTC");
  }

  private void commit(String day) throws InterruptedException {
    git(day, "add", ".");
    git(
        day,
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.org",
        "commit",
        "--no-gpg-sign",
        "-m",
        "Change");
  }

  private void git(String day, String... arguments) throws InterruptedException {
    ProcessBuilder git =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
            .directory(folder.toFile());
    git.environment().put("GIT_COMMITTER_DATE", day + "T12:00:00Z");
    try {
      assertThat(git.start().waitFor()).isZero();
    } catch (IOException e) {
      abort("git is not installed");
    }
  }
}
