  // Typos

  // Returns whether one letter more, fewer or other, or two in the other order, make a word another.
  function isOneEditFrom(a, b) {
    let at = 0;
    while (at < a.length && a[at] === b[at]) at++;
    const same = (i, j) => a.slice(at + i) === b.slice(at + j);
    return a !== b && (same(1, 1) || same(0, 1) || same(1, 0) || (a[at] === b[at + 1] && a[at + 1] === b[at] && same(2, 2)));
  }

  // Returns the pieces that may have what was meant, first those for the slips that cost least to
  // try. Only a wrong or a missing letter near the start can lead to any piece.
  function piecesForTypo(word, known, index) {
    const sameScript = (letter) => letter.charCodeAt(0) >> 8 === word.charCodeAt(0) >> 8 && /\p{L}/u.test(letter);
    const counts = new Map();
    for (const letter of [...index.words, ...known].join("")) counts.set(letter, (counts.get(letter) ?? 0) + 1);
    const letters = [...counts.keys()].filter(sameScript).sort((a, b) => counts.get(b) - counts.get(a));
    const splices = [...Array(word.length).keys()].reverse().map((i) => [word.slice(0, i), word.slice(i)]);
    const tries = [
      ...splices.flatMap(([a, b]) => [a + b.slice(1), a + b.slice(1, 2) + b[0] + b.slice(2)]),
      ...splices.flatMap(([a, b]) => [...neighbours(b[0])].map((letter) => a + letter + b.slice(1))),
      ...splices.flatMap(([a, b]) => letters.flatMap((letter) => [a + letter + b.slice(1), a + letter + b])),
    ];
    return [...new Set(tries.map((other) => pieceOf(index.words, other)))];
  }

  const KEYS = " qwertyuiop asdfghjkl zxcvbnm ";
  const neighbours = (letter) => (KEYS.includes(letter) ? (KEYS[KEYS.indexOf(letter) - 1] + KEYS[KEYS.indexOf(letter) + 1]).trim() : "");

  // Returns the results with one word of the query changed by one letter, if that finds any.
  async function forgive({ query, terms }, index, allowance) {
    const unknown = terms.filter(({ hits }) => !hits.size);
    const suspects = unknown.length > 1 ? [] : unknown.length ? unknown : terms;
    for (const term of suspects.filter(({ typed, word }) => typed && word.length > 2 && !/^\d+$/.test(word))) {
      const others = terms.filter((other) => other !== term);
      const worth = (digits) => decode(digits).reduce((sum, [page, weight]) => sum + weight * others.every(({ hits }) => hits.has(page)), 0);
      const near = (await entries(index, "words", term.pieces)).map(([found]) => found);
      const pieces = [...term.pieces, ...piecesForTypo(term.word, near, index)];
      for (let from = 0, step = term.pieces.length + 3; from < pieces.length; from += step) {
        const some = pieces.slice(from, from + step).filter((n) => allowance.pay("words", n, 2 * Allowance.TEXT));
        const [meant] = (await entries(index, "words", some))
          .filter(([found]) => isOneEditFrom(term.word, found))
          .map(([found, digits, spelling]) => ({ word: spelling ?? found, worth: worth(digits) }))
          .sort((a, b) => b.worth - a.worth);
        if (meant?.worth) return rank(query.slice(0, term.at) + meant.word + query.slice(term.at + term.typed.length), index, allowance);
      }
    }
  }

