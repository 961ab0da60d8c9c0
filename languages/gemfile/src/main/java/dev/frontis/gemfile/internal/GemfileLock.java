package dev.frontis.gemfile.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What Bundler recorded in Gemfile.lock. */
public final class GemfileLock {
  private static final Locked NONE = new Locked("", List.of(), "");

  /** The login for each remote that was written with one. */
  final Map<String, String> logins = new HashMap<>();

  /** The servers in all sections. */
  final List<GemSource> hosts = new ArrayList<>();

  private final Map<String, Locked> gems = new HashMap<>();
  private final Map<String, String> checksums = new HashMap<>();

  /**
   * A gem in the lock.
   *
   * @param version without any platform
   * @param sources the remotes of its section; an old Bundler wrote all servers into one
   * @param commit that of a repository, or ""
   */
  public record Locked(String version, List<GemSource> sources, String commit) {
    /** Returns whether the gem was locked from that server, or from any ref of that repository. */
    public boolean isFrom(GemSource source) {
      for (GemSource locked : sources) {
        if (locked.isSamePlace(source)) {
          return true;
        }
      }
      return sources.isEmpty();
    }
  }

  GemfileLock(String text) {
    String section = "";
    List<String> remotes = new ArrayList<>();
    Map<String, String> facts = new HashMap<>();
    List<GemSource> sources = List.of();
    for (String written : text.replace("\uFEFF", "").split("\n", -1)) {
      String line = written.strip();
      int indent = written.length() - written.stripLeading().length();
      int version = line.indexOf(" (");
      int colon = line.indexOf(": ");
      if (indent == 0 && !line.isEmpty()) {
        section = line;
        remotes.clear();
        facts.clear();
        sources = List.of();
      } else if (section.equals("CHECKSUMS") && line.contains(" sha256=")) {
        int sum = line.indexOf(" sha256=");
        checksums.put(line.substring(0, sum), line.substring(sum + " sha256=".length()));
      } else if (line.startsWith("remote: ")) {
        remotes.add(line.substring(colon + 2));
      } else if (line.equals("specs:")) {
        sources = sources(section, remotes, facts);
      } else if (indent == 2 && colon > 0) {
        facts.put(line.substring(0, colon), line.substring(colon + 2));
      } else if (indent == 4 && version > 0 && line.endsWith(")")) {
        String number = line.substring(version + 2, line.length() - 1).split("-", -1)[0];
        gems.putIfAbsent(
            line.substring(0, version),
            new Locked(number, sources, facts.getOrDefault("revision", "")));
      }
    }
  }

  private List<GemSource> sources(String section, List<String> remotes, Map<String, String> facts) {
    List<GemSource> sources = new ArrayList<>();
    for (String remote : remotes) {
      if (section.equals("GEM")) {
        GemSource host = GemSource.host(remote);
        sources.add(host);
        hosts.add(host);
        if (!GemSource.login(remote).isEmpty()) {
          logins.put(host.address(), GemSource.login(remote));
        }
      } else if (section.equals("GIT")) {
        String named = facts.getOrDefault("tag", facts.getOrDefault("branch", "HEAD"));
        sources.add(GemSource.repository(remote, facts.getOrDefault("ref", named)));
      } else {
        sources.add(GemSource.ELSEWHERE);
      }
    }
    return sources;
  }

  /** Returns what is recorded of a gem; all of it is empty if the lock lacks the gem. */
  public Locked gem(String name) {
    return gems.getOrDefault(name, NONE);
  }

  /** Returns the SHA-256 that the lock has from Bundler 2.6 on, or "". */
  public String checksum(String name, String version) {
    return checksums.getOrDefault(name + " (" + version + ")", "");
  }
}
