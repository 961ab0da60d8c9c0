package dev.frontis.install;

import dev.frontis.engine.internal.config.RemoteTheme;
import dev.frontis.engine.internal.lock.Lock;
import dev.frontis.engine.internal.lock.LockEntry;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipFile;

/** Installs repositories from the archives that GitHub makes of them. */
record GitHubArchives(Job job) {
  private static final String MIRROR = "FRONTIS_GITHUB_MIRROR";
  private static final String HOST = "https://codeload.github.com";

  /**
   * Returns the entry of a repository, which is then in the store.
   *
   * @param wanted the entry without checksums; it may have a commit
   */
  LockEntry install(LockEntry wanted, RemoteTheme remote) throws IOException {
    LockEntry locked = job.locked(wanted.kind(), wanted.name());
    if (locked != null && !locked.facts().entrySet().containsAll(wanted.facts().entrySet())) {
      locked = null;
    }
    if (locked != null && job.has(locked)) {
      return locked;
    }
    String title = remote.repository() + "@" + remote.ref();
    job.say("Getting " + title);
    try (Scratch scratch = job.scratch()) {
      Path zip = scratch.resolve("archive.zip");
      download(remote, (locked == null ? wanted : locked).get(LockEntry.COMMIT), zip);
      Unpacker unpacker = new Unpacker(title, scratch.resolve("files"), job.downloads().limits());
      Map<String, String> facts = new HashMap<>(wanted.facts());
      try {
        unpacker.repository(zip);
        facts.putIfAbsent(LockEntry.COMMIT, commitOf(zip));
      } catch (IOException e) {
        throw Refusal.of(
            "cannot unpack " + title + ": " + e.getMessage(),
            "check the mirror and the disk, and try again");
      }
      facts.put(LockEntry.SHA256, Sha256.of(zip));
      facts.put(LockEntry.CONTENT, unpacker.content());
      LockEntry entry = new LockEntry(wanted.kind(), wanted.name(), facts);
      if (locked != null) {
        String key = locked.checksumKey();
        if (!locked.get(key).equals(entry.get(key))) {
          throw Refusal.wrongChecksum(
              title, Lock.FILE, locked.get(key), entry.get(key), Job.ACCEPT);
        }
        entry = locked;
      }
      unpacker.warning().ifPresent(job.warnings());
      Store.publish(scratch.resolve("files"), job.installed().place(entry));
      return entry;
    }
  }

  /** A branch may have moved since it was locked, and a mirror may know only the branch. */
  private void download(RemoteTheme remote, String commit, Path zip) {
    if (isCommit(commit) && job.downloads().get(address(remote, commit), zip)) {
      return;
    }
    URI address = address(remote, remote.ref());
    if (!job.downloads().get(address, zip)) {
      throw Refusal.of(
          "there is no archive at " + Downloads.shown(address),
          "check the name, and that the repository is public and has the branch, tag or commit \""
              + remote.ref()
              + "\"");
    }
  }

  private URI address(RemoteTheme remote, String ref) {
    return job.downloads().locate(MIRROR, HOST, "/" + remote.repository() + "/zip/" + ref);
  }

  /** Git writes the commit as the archive's comment. */
  private static String commitOf(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      String comment = Objects.toString(zip.getComment(), "");
      return isCommit(comment) ? comment : "";
    }
  }

  private static boolean isCommit(String text) {
    return text.matches("[0-9a-f]{40}");
  }
}
