  // Stems. The index has words as they are written, so a term's relatives are sought among those
  // that start as its stem does.

  // These stemmers also take off the start of a word, such as Arabic's article. The commonest
  // starts are sought first, and in a small index all others too.
  const PREFIXES = {
    ar: "ال وال بال لل كال فال و ب ل ف ك",
    ga: "h n t",
    id: "me mem men meng di ber ter ke pe pem pen peng per",
    ta: "அ இ",
    yi: "גע",
  };

  // A stemmer needs a word's accents, which a reader may not have typed.
  const stemsOf = (stem, ...spellings) => [...new Set(spellings)].filter(Boolean).map((word) => fold(stem(word)));

  // Returns for each language the stems of a term, and the starts of words that may share one.
  function stemsFor({ word, typed }, spelling, index) {
    if (!typed || word.length < 3 || /\d/.test(word)) return [];
    return index.stemmers.map(({ code, stem }) => {
      const stems = stemsOf(stem, typed.toLowerCase().normalize("NFC"), word, spelling);
      // A stem's last letters may be the stemmer's own, as in "copi" of "copy".
      const shortened = [1, 2].flatMap((less) => stems.map((it) => it.slice(0, Math.max(2, it.length - less))));
      const inItsScript = PREFIXES[code]?.charCodeAt(0) >> 8 === word.charCodeAt(0) >> 8;
      const prefixes = (inItsScript && PREFIXES[code]?.split(" ")) || [];
      // In a large index "try" is many pieces from "tri", and "using" from "use".
      const far = code === "en" ? stems.map((it) => it.replace(/i$/, "y").replace(/e$/, "ing")) : [];
      const starts = [...stems, ...far, ...shortened, word.slice(0, Math.max(3, stems[0].length - 1))];
      return { stem, stems, anywhere: prefixes.length > 0, starts: [...starts, ...prefixes.map((it) => it + stems[0].slice(0, 3))] };
    });
  }

  function isRelative(found, spelling, { stem, stems, starts, anywhere }) {
    const likely = starts.some((start) => found.startsWith(start)) || (anywhere && found.includes(stems[0].slice(1, 3)));
    return likely && stemsOf(stem, found, spelling).some((it) => stems.includes(it));
  }

