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
  let pauseMs = 100;
  async function search(count) {
    const mine = (latest = {});
    const query = input.value.trim();
    let ranked = [];
    let items = [];
    let said = "";
    try {
      const index = await load();
      // In a large index each unfinished word would fetch new pieces, so it waits for a real pause.
      pauseMs = index.text.length > 50 ? 400 : 100;
      const allowance = new Allowance(index);
      let found = await rank(query, index, allowance);
      if (!found.ranked.length && mine === latest) found = (await forgive(found, index, allowance)) ?? found;
      if (mine !== latest) return;
      ranked = found.ranked;
      const tooMuch = ({ part }, i) => i === RESULTS_AT_ONCE || !allowance.pay("text", locate(index, part)[0], i ? 0 : -Infinity);
      const end = count ?? ranked.findIndex(tooMuch);
      const shown = end < 0 ? ranked : ranked.slice(0, end);
      items = await Promise.all(shown.map(async ({ part }) => result(await read(part, index), found)));
      if (query) said = ranked.length ? `${words.found} ${ranked.length}` : words.none;
      if (found.query !== query) said += ` (${found.query})`;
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

  // The history keeps a search that led to another page, so that Back returns to its results.
  const remember = (kept) => history.replaceState({ ...history.state, search: kept }, "");
  async function recall() {
    const kept = history.state?.search;
    if (!kept) return dialog.close();
    input.value = kept.query;
    open();
    await search(kept.count);
    list.children[kept.chosen]?.firstChild.focus();
  }
  addEventListener("popstate", recall);
  addEventListener("pageshow", (event) => event.persisted && recall());
  recall();

  function dismiss() {
    if (history.state?.search) remember(undefined);
    dialog.close();
  }

  let pause;
  input.addEventListener("input", () => {
    clearTimeout(pause);
    pause = setTimeout(() => search(), pauseMs);
  });
  more.addEventListener("click", async () => {
    const shown = list.children.length;
    await search(shown + RESULTS_AT_ONCE);
    list.children[shown]?.firstChild.focus();
  });
  close.addEventListener("click", dismiss);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    clearTimeout(pause);
    await search();
    list.querySelector("a")?.click();
  });
  dialog.addEventListener("cancel", dismiss);
  dialog.addEventListener("click", (event) => {
    const link = event.target.closest("a");
    if (event.target === dialog || link?.href === location.href) return dismiss();
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    remember({ query: input.value, count: list.children.length, chosen: [...list.children].indexOf(link.parentNode) });
    dialog.close();
  });
  dialog.addEventListener("keydown", (event) => {
    if (event.key === "Escape") dismiss();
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
