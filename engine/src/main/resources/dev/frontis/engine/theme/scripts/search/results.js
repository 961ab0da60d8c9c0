  // Results

  // Returns {start, end, term} for each match in a text, from first to last.
  function matches(text, terms) {
    // Folding can change the length, so each folded character remembers where it came from.
    let folded = "";
    const from = [];
    for (const { 0: sign, index } of text.matchAll(/[^][\p{M}\uff9e\uff9f]*/gu)) {
      folded += sign.length === 1 && sign < "\x80" ? sign.toLowerCase() : fold(sign);
      while (from.length < folded.length) from.push(index);
    }
    from.push(text.length);
    const inWord = (sign = "") => /[\p{L}\p{N}]/u.test(sign) && sign < "\u0e00";
    const found = [];
    for (const term of terms) {
      for (const word of [term.word, ...term.forms]) {
        for (let at = folded.indexOf(word); at >= 0; at = folded.indexOf(word, at + 1)) {
          const [start, end] = [from[at], from[at + word.length]];
          const starts = word >= "\u0e00" || !inWord(text[start - 1]) || /[A-Z]/.test(text[start]);
          const ends = term.literal || (term.prefix && word === term.word) || !inWord(text[end]) || /[A-Z]/.test(text[end]);
          if (starts && ends) found.push({ start, end, term });
        }
      }
    }
    return found.sort((a, b) => a.start - b.start);
  }

  const variety = (found) => new Set(found.map((match) => match.term)).size;
  const best = (items, worth) => {
    const worths = items.map(worth);
    return items[worths.indexOf(Math.max(...worths))];
  };

  // Returns where a text has the query as it was typed and not within a longer name, or -1.
  const verbatim = (text, query) =>
    text.search(new RegExp(`(?<!\\w)${query.replace(/[^\w]/g, (sign) => (sign < "\x80" ? "\\" + sign : sign))}(?!\\w)`, "i"));

  function marked(text, terms) {
    const nodes = [];
    let done = 0;
    for (const { start, end } of matches(text, terms)) {
      if (end <= done) continue;
      if (nodes.length && /^_?$/.test(text.slice(done, start))) nodes.at(-1).append(text.slice(done, end));
      else nodes.push(text.slice(done, start), element("mark", {}, text.slice(start, end)));
      done = end;
    }
    return [...nodes, text.slice(done)];
  }

  // Returns the lines of a text that have the query, or in which most of its terms come together.
  function excerpt(text, { query, terms }) {
    const found = matches(text, terms);
    const near = ({ start }, i) => variety(found.slice(i, i + 20).filter(({ end }) => end < start + 110));
    const exact = query ? verbatim(text, query) : -1;
    const first = exact >= 0 ? exact : best(found, near)?.start ?? 0;
    const space = first > 50 ? text.indexOf(" ", first - 50) + 1 : -1;
    const from = space < 0 ? 0 : space > 0 && space <= first ? space : first - 20;
    const lines = text.slice(from, from + 160).replace(/\p{Surrogate}/gu, "");
    return (from ? "…" : "") + lines + (from + 160 < text.length ? "…" : "");
  }

  // The link goes to the section that matches best, unless the title does as well.
  function result({ url, title, about, place, sections }, found) {
    const { query, terms } = found;
    const key = whole(query);
    const worth = ({ heading, text, defined }) => {
      const named = matches(heading, terms);
      const exact = 4 * (whole(heading) === key) + 2 * defined.includes(key) + (verbatim(`${heading} ${text}`, query) >= 0);
      return terms.length * 3 * exact + 2 * variety(named) + 3 * variety([...named, ...matches(text, terms)]);
    };
    const likeliest = whole(title) !== key && best(sections, worth);
    const inTitle = variety(matches(title, terms)) === terms.length;
    const section = likeliest && (inTitle ? worth(likeliest) >= 11 * terms.length : worth(likeliest)) ? likeliest : null;
    const within = section?.heading && section.heading !== title;
    const text = section?.text || about || sections.find((other) => other.text)?.text || "";
    return element("li", {}, element("a", { href: url + (within ? "#" + encodeURIComponent(section.id) : "") },
      ...(place ? [element("div", {}, element("small", {}, place))] : []),
      element("strong", {}, ...marked(within ? `${title} › ${section.heading}` : title, terms)),
      element("span", {}, ...marked(excerpt(text, inTitle && !section ? { terms: [] } : found), terms))));
  }

