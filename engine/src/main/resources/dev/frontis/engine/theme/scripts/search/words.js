  // Words. SearchWords.java, Folding.java and NameTable.java follow the same rules.

  const UNSPACED = "\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u9fff\u{20000}-\u{3ffff}";
  const RUNS = new RegExp(`([${UNSPACED}]+)|[^${UNSPACED}]+`, "gu");
  const LETTER = "[\\p{L}\\p{M}\\p{N}\\u00ad]";
  const SIGNED = "[A-Za-z](?:#|[A-Za-z0-9]*\\+\\+)(?![A-Za-z])";
  const WORDS = new RegExp(`(${SIGNED})|(?:(?!(?<![A-Za-z0-9])${SIGNED})${LETTER})+`, "gu");

  let fold;
  function learnFolding({ letters, marks }) {
    const plain = new Map(letters.split(" ").flatMap((group) => {
      const [to, from] = group.split(":");
      return [...from].map((letter) => [letter, to]);
    }));
    plain.set("ς", "σ");
    const dropped = new RegExp(`[${marks.replace(/(.)(.)/g, "$1-$2")}]`, "g");
    // The digits of every script come in rows of ten.
    const digit = (point) => (/\p{Nd}/u.test(String.fromCodePoint(point - 1)) ? digit(point - 1) + 1 : 0);
    fold = (text) =>
      text.normalize("NFKD").toLowerCase().replace(dropped, "").normalize("NFC")
        .replace(/[^\0-\x7f]/gu, (sign) => plain.get(sign) ?? (/\p{Nd}/u.test(sign) ? digit(sign.codePointAt(0)) % 10 : sign));
  }

  // Returns the words of a query. Where a script has no spaces, each pair of characters is one.
  function cut(query) {
    const terms = [];
    for (const { 0: typed, 1: signed, index: at } of query.matchAll(WORDS)) {
      if (signed) terms.push({ word: fold(typed), literal: true });
      for (const folded of (!signed && fold(typed).match(/[\p{L}\p{M}\p{N}]+/gu)) || []) {
        for (const [run, unspaced] of folded.matchAll(RUNS)) {
          const signs = [...run];
          if (!unspaced) terms.push({ word: run.slice(0, 40), ...(run === fold(typed) && { typed, at }) });
          else if (signs.length === 1) terms.push({ word: run, literal: true });
          else signs.slice(1).forEach((sign, i) => terms.push({ word: signs[i] + sign, literal: true }));
        }
      }
    }
    // The last word may be unfinished. A short one before it would match far too much.
    terms.forEach((term, i) => {
      term.prefix = !term.literal && (term.word.length > 3 || i === terms.length - 1);
    });
    return terms;
  }

  function hash(seed, text) {
    for (const unit of text.split("")) seed = Math.imul(seed ^ unit.charCodeAt(0), 0x01000193);
    return seed >>> 6;
  }

  // A title, a heading or a defined name, whatever its spaces and punctuation.
  const whole = (text) => hash(0x2545f491, fold(text).replace(/[^\p{L}\p{M}\p{N}_+]|[^\0-\uffff]/gu, ""));

  // Returns each name with underscores, and each two names that have another joint between them.
  function names(query) {
    const found = [];
    for (const chain of query.toLowerCase().match(/[a-z0-9]+(?:[_.#-][a-z0-9]+)+/g) ?? []) {
      chain.split(/[.#-]/).forEach((name, i, all) => {
        if (name.includes("_")) found.push(name);
        if (i) found.push(`${all[i - 1]}.${name}`);
      });
    }
    return [...new Set(found)];
  }
  const nameHash = (name) => hash(0x811c9dc5, name);

