package dev.frontis.plugins.publishing.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The pages that have a name of several words, such as {@code base_path}, and those that have a
 * title, a heading or a definition of just some words. Both are kept as hashes, which need no
 * strings. Two that collide do little harm, since they only order pages that have a query's words.
 */
final class NameTable {
  // What a whole title, heading or definition weighs. The script compares only the tens.
  static final int TITLE = 40;
  static final int MAJOR_ENTRY = 30;
  static final int HEADING = 20;
  static final int DEFINITION = 10;

  private static final int MOST_FOR_USES = 4;
  private static final int NAME_SEED = 0x811c9dc5;
  private static final int WHOLE_SEED = 0x2545f491;

  // A use is one number, so that sorting brings a page's best use of a name to its front. From the
  // highest bit it has the hash, the page, what the weight lacks of the most, and the part.
  private static final int HASH_AT = 37;
  private static final int PAGE_AT = 16;
  private static final int WEIGHT_AT = 10;
  private static final int HEAVIEST = 63;
  private static final int LAST_PART = (1 << WEIGHT_AT) - 1;

  private long[] uses = new long[64];
  private int count;

  /** Returns the hash of a whole heading, whatever its case, accents, spaces and punctuation. */
  static int whole(String text) {
    String folded = text;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 128) {
        folded = Folding.fold(text);
        break;
      }
    }
    int hash = WHOLE_SEED;
    for (int i = 0; i < folded.length(); i++) {
      char c = folded.charAt(i);
      if (c < 128
          ? SearchWords.isAlphanumeric(c) || c == '_' || c == '+'
          : SearchWords.isInWord(c)) {
        hash = mix(hash, c);
      }
    }
    return finish(hash);
  }

  /** Returns the hash of a name in ASCII. A dot, a hyphen and a "#" are all one to it. */
  static int name(char[] chars, int start, int end) {
    int hash = NAME_SEED;
    for (int i = start; i < end; i++) {
      hash = mix(hash, chars[i] == '-' || chars[i] == '#' ? '.' : chars[i]);
    }
    return finish(hash);
  }

  private static int mix(int hash, char c) {
    return (hash ^ SearchWords.small(c)) * 0x01000193;
  }

  private static int finish(int hash) {
    return hash >>> (HASH_AT - 31);
  }

  void add(int hash, int page, int weight, int part) {
    if (count == uses.length) {
      uses = Arrays.copyOf(uses, 2 * count);
    }
    uses[count++] =
        (long) hash << HASH_AT
            | (long) page << PAGE_AT
            | (HEAVIEST - weight) << WEIGHT_AT
            | Math.min(part, LAST_PART);
  }

  /** Adds the uses of another table, whose pages count from {@code first}. */
  void addAll(NameTable other, int first) {
    if (count + other.count > uses.length) {
      uses = Arrays.copyOf(uses, 2 * (count + other.count));
    }
    for (int i = 0; i < other.count; i++) {
      uses[count++] = other.uses[i] + ((long) first << PAGE_AT);
    }
  }

  /** Writes {@code [hash, postings]} for each hash, and returns the first hash of each piece. */
  List<Integer> write(Pieces out) {
    Arrays.sort(uses, 0, count);
    List<Integer> firsts = new ArrayList<>();
    for (int at = 0; at < count; ) {
      int hash = (int) (uses[at] >>> HASH_AT);
      Postings postings = new Postings();
      while (at < count && uses[at] >>> HASH_AT == hash) {
        long best = uses[at];
        int first = at;
        while (at < count && uses[at] >>> PAGE_AT == best >>> PAGE_AT) {
          at++;
        }
        int weight = HEAVIEST - (int) (best >>> WEIGHT_AT & HEAVIEST);
        postings.add(
            (int) ((best & (1L << HASH_AT) - 1) >>> PAGE_AT),
            weight + Math.min(at - first - 1, MOST_FOR_USES),
            (int) (best & LAST_PART));
      }
      postings.write(out.open().raw(Integer.toString(hash)).raw(","));
      if (out.close()) {
        firsts.add(hash);
      }
    }
    return firsts;
  }
}
