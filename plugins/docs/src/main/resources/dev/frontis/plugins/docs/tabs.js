// Tabs with the same label switch together and are remembered, and a tab opens for a link or a
// search result that leads into it. Without this script, each set of tabs works by itself.
(() => {
  "use strict";
  const sets = [...document.querySelectorAll(".tabbed-set[data-docs]")].map((set) => [...set.querySelectorAll(":scope > input")]);
  // An icon is all that some labels have.
  const labelOf = (tab) => tab.labels[0].textContent.trim() || tab.labels[0].innerHTML;

  // Storage throws where the reader has turned it off.
  function stored(storage, key) {
    try {
      return JSON.parse(window[storage].getItem(key));
    } catch {
      return null;
    }
  }
  function store(storage, key, value) {
    try {
      window[storage].setItem(key, JSON.stringify(value));
    } catch {}
  }

  // The labels that the reader has chosen, the latest first.
  const chosen = () => [stored("localStorage", "docs-tabs") ?? []].flat();

  function select(labels) {
    for (const tabs of sets) {
      const names = tabs.map(labelOf);
      const label = labels.find((it) => names.includes(it));
      if (label !== undefined && !tabs.some((tab, i) => tab.checked && names[i] === label)) tabs[names.indexOf(label)].checked = true;
    }
  }

  document.addEventListener("change", ({ target: tab }) => {
    if (!tab.matches(".tabbed-set[data-docs] > input")) return;
    const label = labelOf(tab);
    // Sets further up change their height, which must not move this one from under the pointer.
    const top = tab.getBoundingClientRect().top;
    select([label]);
    scrollBy({ top: tab.getBoundingClientRect().top - top, behavior: "instant" });
    store("localStorage", "docs-tabs", [...new Set([label, ...chosen()])].slice(0, 50));
  });

  function reveal(element) {
    const wasHidden = !element.checkVisibility();
    if (element.matches(".tabbed-set > input")) element.checked = true;
    for (let part = element; part; part = part.parentElement) {
      if (part.matches(".tabbed-set[data-docs] > .tabbed-content")) part.previousElementSibling.control.checked = true;
      if (part.parentElement?.matches("details") && !part.matches("summary")) part.parentElement.open = true;
    }
    return wasHidden;
  }

  // A search result leads to a heading, and what it found may lie in any tab below that.
  function holderOf(words, heading) {
    const texts = document.createTreeWalker(document.querySelector("main") ?? document.body, NodeFilter.SHOW_TEXT);
    if (heading) texts.currentNode = heading;
    const found = new Map();
    while (texts.nextNode()) {
      const element = texts.currentNode.parentElement;
      const other = element.closest("h1, h2, h3, h4, h5, h6");
      if (heading && other && other !== heading && other.checkVisibility()) break;
      const place = element.checkVisibility() ? null : element.closest(".tabbed-content, details");
      if (place || element.checkVisibility()) found.set(place, (found.get(place) ?? "") + texts.currentNode.data.toLowerCase());
    }
    const missing = words.map((word) => word.toLowerCase()).filter((word) => !found.get(null)?.includes(word));
    const score = (place) => missing.filter((word) => found.get(place).includes(word)).length;
    const best = [...found.keys()].sort((a, b) => score(b) - score(a))[0];
    return best && score(best) > 0 ? (best.matches("details") ? best.lastElementChild : best) : null;
  }

  function soughtWords() {
    const sought = stored("sessionStorage", "search-result");
    store("sessionStorage", "search-result", null);
    return sought?.href === location.href ? sought.words : new URLSearchParams(location.search).get("h")?.split(" ");
  }

  function showTarget() {
    let id = location.hash.slice(1);
    try {
      id = decodeURIComponent(id);
    } catch {}
    const target = id && (document.getElementById(id) ?? document.getElementsByName(id)[0]);
    if (target && (reveal(target) || target.matches(".tabbed-set > input"))) target.scrollIntoView();
    const words = soughtWords();
    const holder = words && holderOf(words, target);
    if (holder) {
      reveal(holder);
      holder.parentElement.scrollIntoView({ block: "nearest" });
    }
  }

  select(chosen());
  showTarget();
  addEventListener("hashchange", showTarget);
  // A link to where the reader already is changes no address.
  addEventListener("click", ({ target }) => target.closest?.("a")?.href === location.href && setTimeout(showTarget), true);
})();
