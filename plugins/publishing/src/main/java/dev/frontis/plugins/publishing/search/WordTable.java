package dev.frontis.plugins.publishing.search;

import dev.frontis.api.site.SearchEntry;
import dev.frontis.plugins.publishing.search.SearchText.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Weighs the words of a run of pages, on one thread. It sees every word of the site, so it has a
 * hash table of its own, in which a word is found without making a string of it.
 */
final class WordTable implements SearchWords.Reader {
  // Where on a page a word is, as bits.
  private static final int TITLE = 1;
  private static final int HEADING = 2;
  private static final int ABOUT = 4;
  private static final int TEXT = 8;

  // What each of those places adds to its weight.
  private static final int IN_TITLE = 20;
  private static final int IN_HEADING = 8;
  private static final int IN_ABOUT = 4;

  /** The most that the text alone can give, however often it has the word. */
  private static final int IN_TEXT = 7;

  /** In a page of more words than this, each use counts for less, as in BM25. */
  private static final int USUAL_WORDS = 500;

  // What an entry's own name weighs, if it ranks as a page and if it ranks as a heading.
  private static final int IN_MAJOR_NAME = 24;
  private static final int IN_MINOR_NAME = 9;

  private static final class Word implements Comparable<Word> {
    final char[] letters;
    final int hash;
    final Postings postings = new Postings();

    /** The first way in which it was written with accents, if it ever was. */
    @Nullable String spelling;

    @Nullable Word next;

    // The rest describes the page in hand.
    int page = -1;
    int places;
    int uses;
    int part;
    int worthInPart;
    int bestPart;
    int bestWorth;

    Word(char[] letters, int hash) {
      this.letters = letters;
      this.hash = hash;
    }

    /** The order is that in which a script compares strings. */
    @Override
    public int compareTo(Word other) {
      int shared = Math.min(letters.length, other.letters.length);
      for (int i = 0; i < shared; i++) {
        if (letters[i] != other.letters[i]) {
          return letters[i] - other.letters[i];
        }
      }
      return letters.length - other.letters.length;
    }
  }

  private final SearchWords cutter = new SearchWords(this);
  private final List<Word> all = new ArrayList<>();
  private final List<Word> onPage = new ArrayList<>();
  private final NameTable names = new NameTable();
  private @Nullable Word last;
  private @Nullable Word[] slots = new Word[1 << 10];

  private int page;
  private int part;
  private int place;
  private int seen;

  /** Adds the next page, which takes one number for each of its parts. */
  void add(SearchText text) {
    part = 0;
    seen = 0;
    read(text.title(), TITLE);
    names.add(NameTable.whole(text.title()), page, NameTable.TITLE, 0);
    int titleWords = Math.max(1, seen);
    read(text.about(), ABOUT);
    for (List<Section> sections : text.parts()) {
      for (Section section : sections) {
        read(section.heading(), HEADING);
        read(section.text(), TEXT);
        if (!section.heading().isEmpty()) {
          names.add(NameTable.whole(section.heading()), page, NameTable.HEADING, part);
        }
        for (int defined : section.defined()) {
          names.add(defined, page, NameTable.DEFINITION, part);
        }
      }
      part++;
    }
    double damping = 0.5 + 1.5 * seen / USUAL_WORDS;
    for (Word word : onPage) {
      // A word that is the whole title names the page; one of many only describes it.
      int weight = (word.places & TITLE) == 0 ? 0 : IN_TITLE + 12 / titleWords;
      weight += (word.places & (TITLE | HEADING)) == HEADING ? IN_HEADING : 0;
      weight += (word.places & ABOUT) == 0 ? 0 : IN_ABOUT;
      weight += (int) (IN_TEXT * word.uses / (word.uses + damping));
      word.postings.add(page, Math.min(weight + 1, Postings.BASE - 1), word.bestPart);
    }
    onPage.clear();
    page += part;
  }

  /**
   * Adds what is no page. There may be thousands, so only the last part of its title counts for
   * much, or a class would bring up all its members before any page.
   */
  void add(SearchEntry entry) {
    part = 0;
    String name = entry.title().substring(entry.title().lastIndexOf('.') + 1);
    read(name, TITLE);
    int inName = onPage.size();
    read(entry.title(), HEADING);
    read(entry.text(), TEXT);
    int most = entry.minor() ? IN_MINOR_NAME : IN_MAJOR_NAME;
    for (int i = 0; i < onPage.size(); i++) {
      Word word = onPage.get(i);
      int weight = i >= inName ? 1 : word.letters.length == name.length() ? most : most / 3;
      word.postings.add(page, weight, 0);
    }
    // A method called "cache" must not push a guide to caching aside, but "addCache" is a name.
    boolean plain = entry.minor() && inName == 1;
    if (!plain) {
      int weight = entry.minor() ? NameTable.DEFINITION : NameTable.MAJOR_ENTRY;
      names.add(NameTable.whole(name), page, weight, 0);
    }
    if (name.length() < entry.title().length()) {
      names.add(NameTable.whole(entry.title()), page, NameTable.DEFINITION, 0);
    }
    onPage.clear();
    page++;
  }

  /**
   * Adds the pages of another table after those of this one. That table is of no use afterwards.
   */
  void addAll(WordTable other) {
    for (Word theirs : other.all) {
      Word ours = known(theirs.letters, theirs.letters.length, theirs.hash);
      if (ours == null) {
        theirs.postings.shift(page);
        insertNew(theirs);
      } else {
        ours.postings.addAll(theirs.postings, page);
        ours.spelling = ours.spelling == null ? theirs.spelling : ours.spelling;
      }
    }
    names.addAll(other.names, page);
    page += other.page;
  }

  /** Writes {@code [word, postings]} for each word, and returns the first word of each piece. */
  List<String> write(Pieces out) {
    Collections.sort(all);
    List<String> firsts = new ArrayList<>();
    for (Word word : all) {
      String letters = new String(word.letters);
      word.postings.write(out.open().text(letters).raw(","));
      if (word.spelling != null) {
        out.raw(",").text(word.spelling);
      }
      if (out.close()) {
        firsts.add(letters);
      }
    }
    return firsts;
  }

  NameTable names() {
    return names;
  }

  private void read(String text, int where) {
    place = where;
    cutter.read(text);
  }

  @Override
  public void spelt(String spelling) {
    if (last != null && last.spelling == null) {
      last.spelling = spelling;
    }
  }

  @Override
  public void name(int hash) {
    names.add(hash, page, place == TEXT || place == ABOUT ? 1 : IN_HEADING, part);
  }

  @Override
  public void part(char[] letters, int length) {
    onPage(letters, length);
  }

  private Word onPage(char[] letters, int length) {
    Word word = find(letters, length);
    if (word.page != page) {
      word.page = page;
      word.places = 0;
      word.uses = 0;
      word.part = -1;
      word.bestWorth = 0;
      word.bestPart = part;
      onPage.add(word);
    }
    return word;
  }

  @Override
  public void word(char[] letters, int length) {
    Word word = onPage(letters, length);
    last = word;
    if (word.part != part) {
      word.part = part;
      word.worthInPart = 0;
    }
    word.places |= place;
    word.uses += place == TEXT ? 1 : 0;
    word.worthInPart += place == TEXT ? 1 : place == TITLE ? SearchText.PART : IN_HEADING;
    if (word.worthInPart > word.bestWorth) {
      word.bestWorth = word.worthInPart;
      word.bestPart = part;
    }
    seen++;
  }

  private Word find(char[] letters, int length) {
    int hash = 0;
    for (int i = 0; i < length; i++) {
      hash = (hash ^ letters[i]) * 0x01000193;
    }
    hash ^= hash >>> 15;
    Word word = known(letters, length, hash);
    if (word == null) {
      word = new Word(Arrays.copyOf(letters, length), hash);
      insertNew(word);
    }
    return word;
  }

  private @Nullable Word known(char[] letters, int length, int hash) {
    Word word = slots[hash & (slots.length - 1)];
    while (word != null && (word.hash != hash || !isSpelt(word, letters, length))) {
      word = word.next;
    }
    return word;
  }

  private void insertNew(Word word) {
    all.add(word);
    if (all.size() > slots.length / 2) {
      slots = new Word[slots.length * 4];
      for (Word each : all) {
        insert(each);
      }
    } else {
      insert(word);
    }
  }

  private static boolean isSpelt(Word word, char[] letters, int length) {
    boolean same = word.letters.length == length;
    for (int i = 0; same && i < length; i++) {
      same = word.letters[i] == letters[i];
    }
    return same;
  }

  private void insert(Word word) {
    int slot = word.hash & (slots.length - 1);
    word.next = slots[slot];
    slots[slot] = word;
  }
}
