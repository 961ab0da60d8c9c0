  // Ranking

  const RESULTS_AT_ONCE = 5;
  const FOR_RESULTS = RESULTS_AT_ONCE * Allowance.TEXT;

  // Gives each term its hits, a map from each page to a score and the part to show, and its forms,
  // the words that it matched. A long query may lose its commonest terms to the allowance.
  async function lookUp(all, index, allowance) {
    const size = (term) => index.wordsSizes[pieceOf(index.words, term.word)];
    const terms = [...all].sort((a, b) => size(a) - size(b))
      .filter((term, i) => allowance.pay("words", pieceOf(index.words, term.word), i ? 2 * Allowance.TEXT : -Infinity));
    const own = await Promise.all(terms.map((term) => entries(index, "words", [pieceOf(index.words, term.word)])));
    const wanted = [];
    terms.forEach((term, i) => {
      term.families = stemsFor(term, own[i].find(([found]) => found === term.word)?.[2], index);
      term.pieces = [pieceOf(index.words, term.word)];
      // The first piece of every start is worth more than the second of any.
      const starts = [...term.families.flatMap((family) => family.starts), ...(term.prefix ? [term.word] : [])];
      const likely = [...new Set(starts.flatMap((start) => piecesFrom(index, start).map((n, i) => [n, i])).sort((a, b) => a[1] - b[1]).map(([n]) => n))];
      const rest = term.families.some((family) => family.anywhere) && index.words.length < 20 ? index.words.keys() : [];
      [...likely, ...rest].forEach((n, turn) => wanted.push({ term, n, turn }));
    });
    for (const { term, n } of wanted.sort((a, b) => a.turn - b.turn)) {
      if (allowance.pay("words", n, FOR_RESULTS)) term.pieces.push(n);
    }
    await Promise.all(terms.map(async (term) => collect(term, await entries(index, "words", term.pieces))));
    return all.filter((term) => term.hits);
  }

  function collect(term, candidates) {
    const { word, prefix, families } = term;
    Object.assign(term, { hits: new Map(), forms: [] });
    for (const [found, digits, spelling] of candidates) {
      const related = found !== word && families.some((family) => isRelative(found, spelling, family));
      if (related) term.forms.push(found);
      else if (prefix ? !found.startsWith(word) : found !== word) continue;
      const likeness = found === word ? 1 : related ? 0.7 : 0.2 + (0.4 * word.length) / found.length;
      for (const [page, weight, part] of decode(digits)) {
        const hit = term.hits.get(page) ?? term.hits.set(page, { score: 0 }).get(page);
        if (weight * likeness > hit.score) Object.assign(hit, { score: weight * likeness, part });
        if (found === word) hit.exact = part;
      }
    }
  }

  // Returns for each hash a map from the pages that have it to its weight and part there.
  function lookUpNames(hashes, index, allowance) {
    return Promise.all(hashes.map(async (key) => {
      const n = pieceOf(index.names, key);
      const found = allowance.pay("names", n, 3 * Allowance.TEXT) ? await entries(index, "names", [n]) : [];
      const digits = found.find(([other]) => other === key)?.[1] ?? "";
      return new Map(decode(digits).map(([page, weight, part]) => [page, { weight, part }]));
    }));
  }

  // Every term must be on the page. First come the pages that have the query's names just as they
  // were typed, and of those the ones whose title, heading or definition is the whole query. Then a
  // rare term counts for more than a common one.
  async function rank(query, index, allowance) {
    const all = cut(query);
    if (!all.length) return { query, terms: [], ranked: [] };
    const named = lookUpNames([whole(query), ...names(query).slice(0, 3).map(nameHash)], index, allowance);
    const [terms, [titled, ...held]] = await Promise.all([lookUp(all, index, allowance), named]);
    terms.sort((a, b) => a.hits.size - b.hits.size);
    const humped = terms.filter(({ typed }) => /[a-z0-9][A-Z]|[A-Z]{2}[a-z]{2}/.test(typed ?? ""));
    const ranked = [];
    for (const [page, { part }] of terms[0].hits) {
      if (!terms.every(({ hits }) => hits.has(page))) continue;
      const exact = [
        ...held.map((pages) => pages.get(page)),
        ...humped.map(({ hits }) => hits.get(page).exact >= 0 && { weight: 0, part: hits.get(page).exact }),
      ].filter(Boolean);
      const worth = (sum, { hits }) => sum + hits.get(page).score * Math.log(1 + index.pages / hits.size);
      ranked.push({
        page,
        part: (titled.get(page) ?? exact[0])?.part ?? part,
        order: [
          exact.length,
          Math.floor((titled.get(page)?.weight ?? 0) / 10),
          exact.reduce((sum, { weight }) => sum + weight, 0),
          terms.reduce(worth, 0),
        ],
      });
    }
    ranked.sort((a, b) => b.order.map((n, i) => n - a.order[i]).find(Boolean) ?? a.page - b.page);
    return { query, terms, ranked };
  }

