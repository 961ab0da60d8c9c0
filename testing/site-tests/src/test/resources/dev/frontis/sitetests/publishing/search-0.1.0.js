// Searches the site in the browser, fetching only the pieces of the index that a query needs.
// SearchIndex.java describes the pieces, and SearchWords.java cuts text by the same rules as this.
(() => {
  "use strict";
  const dialog = document.querySelector("dialog.search");
  const words = dialog.dataset;
  const RESULTS_AT_ONCE = 5;
  const PIECES_FOR_PREFIX = 4;

  // Words

  const UNSPACED = "\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u9fff\u{20000}-\u{3ffff}";
  const RUNS = new RegExp(`([${UNSPACED}]+)|[^${UNSPACED}]+`, "gu");
  const IGNORED = /[\u0300-\u036f\u0591-\u05bd\u05c1\u05c2\u064b-\u065f\u00ad\ufe00-\ufe0f]/g;

  const fold = (text) =>
    text.normalize("NFKD").toLowerCase().replace(IGNORED, "").replaceAll("ς", "σ").normalize("NFC");

  // Returns the words of a query. Where a script has no spaces, each pair of characters is one.
  function cut(query) {
    const terms = [];
    for (const word of query.match(/[\p{L}\p{M}\p{N}\u00ad]+/gu) ?? []) {
      for (const folded of fold(word).match(/[\p{L}\p{M}\p{N}]+/gu) ?? []) {
        for (const [run, unspaced] of folded.matchAll(RUNS)) {
          const signs = [...run];
          if (!unspaced || signs.length === 1) terms.push({ word: run.slice(0, 40), unspaced });
          else signs.slice(1).forEach((sign, i) => terms.push({ word: signs[i] + sign, unspaced }));
        }
      }
    }
    // The last word may be unfinished. A short one before it would match far too much.
    terms.forEach((term, i) => {
      term.prefix = !term.unspaced && (term.word.length > 3 || i === terms.length - 1);
    });
    return terms;
  }

  // The index

  let pauseMs = 100;
  const fetched = new Map();
  function get(url, options) {
    if (!fetched.has(url)) {
      const json = fetch(url, options).then((reply) => (reply.ok ? reply.json() : Promise.reject(reply)));
      json.catch(() => fetched.clear());
      fetched.set(url, json);
    }
    return fetched.get(url);
  }

  async function load() {
    const root = words.index.replace(/[^/]*$/, "search-index/");
    const locales = await get(root + "locales.json", { cache: "no-cache" });
    const [, folder] = locales.find(([name]) => name === document.documentElement.dataset.locale) ?? locales[0];
    const index = await get(`${root}${folder}/index.json`, { cache: "no-cache" });
    // In a large index each unfinished word would fetch new pieces, so it waits for a real pause.
    pauseMs = index.text.length > 50 ? 400 : 100;
    return { ...index, piece: (kind, n) => get(`${root}${folder}/${kind}-${n}.json?${index.stamp}`) };
  }

  // Returns [page, weight, part] for each page that has a word.
  function decode(digits) {
    const BASE = 45;
    let at = 0;
    const digit = () => {
      const code = digits.charCodeAt(at++);
      return code - (code > 92 ? 36 : 35);
    };
    const number = () => {
      const low = digit();
      return low < BASE ? low : low - BASE + BASE * number();
    };
    const postings = [];
    for (let page = 0; at < digits.length; ) {
      page += number();
      const weight = digit();
      postings.push([page, weight % BASE, page + (weight < BASE ? 0 : number())]);
    }
    return postings;
  }

  // Returns a map from each page that matches a term to its score and the part to show.
  async function lookUp({ word, prefix }, index) {
    const first = Math.max(0, index.words.findLastIndex((start) => start <= word));
    const pieces = index.words.slice(first, first + PIECES_FOR_PREFIX)
      .filter((start, i) => i === 0 || (prefix && start.startsWith(word)))
      .map((start, i) => index.piece("words", first + i));
    const hits = new Map();
    for (const [found, digits] of (await Promise.all(pieces)).flat()) {
      if (prefix ? !found.startsWith(word) : found !== word) continue;
      const likeness = found === word ? 1 : 0.2 + (0.4 * word.length) / found.length;
      for (const [page, weight, part] of decode(digits)) {
        if (!(hits.get(page)?.score >= weight * likeness)) hits.set(page, { score: weight * likeness, part });
      }
    }
    return hits;
  }

  // Every term must be on the page, and a rare one counts for more than a common one.
  async function rank(terms, index) {
    const found = await Promise.all(terms.map((term) => lookUp(term, index)));
    found.sort((a, b) => a.size - b.size);
    const ranked = [];
    for (const [page, { part }] of found[0] ?? []) {
      if (!found.every((hits) => hits.has(page))) continue;
      const worth = (sum, hits) => sum + hits.get(page).score * Math.log(1 + index.pages / hits.size);
      ranked.push({ page, part, score: found.reduce(worth, 0) });
    }
    return ranked.sort((a, b) => b.score - a.score || a.page - b.page);
  }

  async function read(part, index) {
    let piece = 0;
    while (part >= index.text[piece]) part -= index.text[piece++];
    const [url, title, about, sections] = (await index.piece("text", piece))[part];
    return { url, title, about, sections: sections.map(([id, heading, text]) => ({ id, heading, text })) };
  }

  // Results

  const element = (name, properties, ...children) => {
    const made = Object.assign(document.createElement(name), properties);
    made.append(...children);
    return made;
  };

  // Returns {start, end, term} for each match in a text, from first to last.
  function matches(text, terms) {
    // Folding can change the length, so each folded character remembers where it came from.
    let folded = "";
    const from = [];
    for (const { 0: sign, index } of text.matchAll(/[^][\p{M}\uff9e\uff9f]*/gu)) {
      folded += fold(sign);
      while (from.length < folded.length) from.push(index);
    }
    from.push(text.length);
    const startsWord = (at) =>
      !/[\p{L}\p{N}]/u.test(text[at - 1] ?? "") || text[at - 1] >= "\u0e00" || /[A-Z]/.test(text[at]);
    const found = [];
    for (const term of terms) {
      for (let at = folded.indexOf(term.word); at >= 0; at = folded.indexOf(term.word, at + 1)) {
        const [start, end] = [from[at], from[at + term.word.length]];
        const ends = term.prefix || !/[a-z0-9]/.test(text[end] ?? "");
        if (term.unspaced || (startsWord(start) && ends)) found.push({ start, end, term });
      }
    }
    return found.sort((a, b) => a.start - b.start);
  }

  const variety = (found) => new Set(found.map((match) => match.term)).size;
  const best = (items, worth) => {
    const worths = items.map(worth);
    return items[worths.indexOf(Math.max(...worths))];
  };

  function marked(text, terms) {
    const nodes = [];
    let done = 0;
    for (const { start, end } of matches(text, terms)) {
      if (end <= done) continue;
      if (start <= done && nodes.length) nodes.at(-1).append(text.slice(done, end));
      else nodes.push(text.slice(done, start), element("mark", {}, text.slice(start, end)));
      done = end;
    }
    return [...nodes, text.slice(done)];
  }

  // Returns the lines of a text in which most of the terms come together.
  function excerpt(text, terms) {
    const found = matches(text, terms);
    const near = ({ start }, i) => variety(found.slice(i, i + 20).filter(({ end }) => end < start + 110));
    const first = best(found, near)?.start ?? 0;
    const space = first > 50 ? text.indexOf(" ", first - 50) + 1 : -1;
    const from = space < 0 ? 0 : space > 0 && space <= first ? space : first - 20;
    const lines = text.slice(from, from + 160).replace(/\p{Surrogate}/gu, "");
    return (from ? "…" : "") + lines + (from + 160 < text.length ? "…" : "");
  }

  // The link goes to the section that matches best, unless the title has every term.
  function result({ url, title, about, sections }, terms) {
    const worth = ({ heading, text }) => {
      const named = matches(heading, terms);
      return 2 * variety(named) + 3 * variety([...named, ...matches(text, terms)]);
    };
    const likeliest = variety(matches(title, terms)) < terms.length && best(sections, worth);
    const section = likeliest && worth(likeliest) ? likeliest : null;
    const within = section?.heading && section.heading !== title;
    const text = section?.text || about || sections.find((other) => other.text)?.text || "";
    return element("li", {}, element("a", { href: url + (within ? "#" + encodeURIComponent(section.id) : "") },
      element("strong", {}, ...marked(within ? `${title} › ${section.heading}` : title, terms)),
      element("span", {}, ...marked(excerpt(text, terms), terms))));
  }

  // The dialog

  const label = dialog.getAttribute("aria-label");
  const input = element("input", { type: "search", placeholder: label, ariaLabel: label, autocomplete: "off" });
  const close = element("button", { type: "button" }, words.close);
  const form = element("form", { role: "search" }, input, close);
  const status = element("p", { role: "status" });
  const list = element("ol");
  const more = element("button", { type: "button", className: "more", hidden: true }, words.more ?? "…");
  dialog.append(form, status, list, more);

  // Pieces arrive in any order, so only the latest search may show what it found.
  let latest;
  async function search(count = RESULTS_AT_ONCE) {
    const mine = (latest = {});
    const query = input.value.trim();
    const terms = cut(query);
    let ranked = [];
    let items = [];
    let said = "";
    try {
      const index = await load();
      ranked = await rank(terms, index);
      if (mine !== latest) return;
      items = await Promise.all(ranked.slice(0, count).map(async ({ part }) => result(await read(part, index), terms)));
      if (query) said = ranked.length ? `${words.found} ${ranked.length}` : words.none;
    } catch {
      said = words.failed;
    }
    if (mine !== latest) return;
    list.replaceChildren(...items);
    status.textContent = said;
    more.hidden = !items.length || items.length === ranked.length;
  }

  function open() {
    if (!dialog.open) dialog.showModal();
    input.select();
    if (!input.value) search();
  }

  let pause;
  input.addEventListener("input", () => {
    clearTimeout(pause);
    pause = setTimeout(search, pauseMs);
  });
  more.addEventListener("click", async () => {
    const shown = list.children.length;
    await search(shown + RESULTS_AT_ONCE);
    list.children[shown]?.firstChild.focus();
  });
  close.addEventListener("click", () => dialog.close());
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    clearTimeout(pause);
    await search();
    list.querySelector("a")?.click();
  });
  dialog.addEventListener("click", (event) => {
    if (event.target === dialog || event.target.closest("a")) dialog.close();
  });
  dialog.addEventListener("keydown", (event) => {
    if (event.key === "Escape") dialog.close();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops = [input, ...dialog.querySelectorAll("a, .more:not([hidden])")];
    stops.at((stops.indexOf(document.activeElement) + step) % stops.length).focus();
  });
  document.querySelector(".open-search")?.addEventListener("click", open);
  addEventListener("keydown", (event) => {
    const typing = event.target.closest?.("input, textarea, select, [contenteditable]");
    if (event.key === "k" ? event.ctrlKey || event.metaKey : event.key === "/" && !typing) {
      event.preventDefault();
      open();
    }
  });
})();
