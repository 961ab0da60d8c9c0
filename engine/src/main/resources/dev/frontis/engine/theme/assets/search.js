// Searches the site's index in the browser. The index is fetched when the dialog first opens.
(() => {
  "use strict";
  const dialog = document.querySelector("dialog.search");
  const words = dialog.dataset;
  const MOST_RESULTS = 20;

  const element = (name, properties, ...children) => {
    const made = Object.assign(document.createElement(name), properties);
    made.append(...children);
    return made;
  };
  const label = dialog.getAttribute("aria-label");
  const input = element("input", { type: "search", placeholder: label, ariaLabel: label, autocomplete: "off" });
  const close = element("button", { type: "button" }, words.close);
  const form = element("form", { role: "search" }, input, close);
  const status = element("p", { role: "status" });
  const list = element("ol");
  dialog.append(form, status, list);

  // Drops case and accents but keeps the length, so that a match has the same place in the text.
  const fold = (text) =>
    text.replace(/[A-Z]+|[^\0-\x7f]/g, (part) =>
      part < "\x80" ? part.toLowerCase() : part === "’" ? "'" : part.toLowerCase().normalize("NFD")[0]);

  const prepare = (page) => ({
    title: page.title,
    url: page.url,
    name: fold(page.title),
    about: fold([page.description || "", ...(page.tags || [])].join(" ")),
    description: page.description || "",
    sections: (page.sections || []).map(([id, heading, text]) => ({
      id, heading, text, name: fold(heading), body: fold(text),
    })),
  });

  let index;
  const load = () =>
    (index ??= fetch(words.index)
      .then((response) => (response.ok ? response.json() : Promise.reject(response)))
      .then((pages) => pages.map(prepare))
      .catch(() => (index = null)));

  // A match at the start of a word counts for more than one inside it.
  function weigh(text, term, weight) {
    let at = text.indexOf(term);
    if (at < 0) return 0;
    for (; at >= 0; at = text.indexOf(term, at + 1)) {
      if (at === 0 || !/[\p{L}\p{N}]/u.test(text[at - 1])) return weight;
    }
    return weight / 5;
  }

  // Every term must be somewhere on the page. The link goes to the section that matches best.
  function match(page, terms) {
    const scores = page.sections.map(() => 0);
    let own = 0;
    for (const term of terms) {
      let found = weigh(page.name, term, 20) + weigh(page.about, term, 4);
      own += found;
      page.sections.forEach((section, i) => {
        const score = weigh(section.name, term, 8) + weigh(section.body, term, 1);
        scores[i] += score;
        found += score;
      });
      if (!found) return null;
    }
    const best = Math.max(0, ...scores);
    const named = terms.every((term) => page.name.includes(term));
    const section = best && !named ? page.sections[scores.indexOf(best)] : null;
    const exact = page.name === terms.join(" ") ? 50 : 0;
    return { page, section, score: own + best + exact + scores.filter(Boolean).length / 100 };
  }

  function marked(text, terms) {
    const folded = fold(text);
    const nodes = [];
    for (let from = 0; from < text.length; ) {
      const hits = terms.map((term) => [folded.indexOf(term, from), term.length]).filter(([at]) => at >= 0);
      const [at, length] = hits.sort((a, b) => a[0] - b[0])[0] || [text.length, 0];
      nodes.push(text.slice(from, at));
      if (length) nodes.push(element("mark", {}, text.slice(at, at + length)));
      from = at + length;
    }
    return nodes;
  }

  function snippet(text, terms) {
    const folded = fold(text);
    const first = Math.min(...terms.map((term) => folded.indexOf(term)).filter((at) => at >= 0));
    const space = first > 50 && first < Infinity ? text.indexOf(" ", first - 50) + 1 : -1;
    const from = space < 0 ? 0 : space > 0 && space <= first ? space : first - 20;
    return (from ? "…" : "") + text.slice(from, from + 160) + (from + 160 < text.length ? "…" : "");
  }

  function result({ page, section }, terms) {
    const within = section?.heading && section.heading !== page.title;
    const title = within ? `${page.title} › ${section.heading}` : page.title;
    const text = section?.text || page.description || page.sections.find((s) => s.text)?.text || "";
    const href = page.url + (within ? "#" + encodeURIComponent(section.id) : "");
    return element("li", {}, element("a", { href },
      element("strong", {}, ...marked(title, terms)),
      element("span", {}, ...marked(snippet(text, terms), terms))));
  }

  async function search() {
    const pages = await load();
    const terms = fold(input.value).split(/\s+/).filter(Boolean);
    const found = pages && terms.length ? pages.map((page) => match(page, terms)).filter(Boolean) : [];
    found.sort((a, b) => b.score - a.score);
    list.replaceChildren(...found.slice(0, MOST_RESULTS).map((hit) => result(hit, terms)));
    if (!pages) status.textContent = words.failed;
    else if (!terms.length) status.textContent = "";
    else status.textContent = found.length ? `${words.found} ${found.length}` : words.none;
  }

  function open() {
    if (!dialog.open) dialog.showModal();
    input.select();
    load();
  }

  input.addEventListener("input", search);
  close.addEventListener("click", () => dialog.close());
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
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
    const stops = [input, ...list.querySelectorAll("a")];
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
