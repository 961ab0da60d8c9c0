// The sidebar shows the current page, and unfolds what a large site leaves out of each page.
{
  function showCurrent(sidebar) {
    const link = sidebar.querySelector("[aria-current]");
    if (!link) return;
    const offset = link.getBoundingClientRect().top - sidebar.getBoundingClientRect().top;
    sidebar.scrollTop += offset - sidebar.clientHeight / 2;
  }

  // Returns the list that a link leads to, on the page of all pages.
  let allPages;
  async function listAt(link) {
    allPages ??= fetch(link.href).then(async (page) => new DOMParser().parseFromString(await page.text(), "text/html"));
    const list = (await allPages).getElementById(link.hash.slice(1)).querySelector("ul").cloneNode(true);
    for (const a of list.querySelectorAll("a[href]")) a.href = new URL(a.getAttribute("href"), link.href);
    for (const details of list.querySelectorAll("details")) details.open = false;
    return list;
  }

  // The entries that were shown stay as they are, since they mark and hold the current page.
  async function showAll(link) {
    const shown = link.closest("ul");
    const items = [...(await listAt(link)).children];
    const kept = [...shown.children].slice(0, -1);
    const name = (item) => item.querySelector("a, summary, span").textContent + (item.querySelector(":scope > a")?.href ?? "");
    const same = (item, other) => name(item) === name(other) || (item.matches(".group") && name(other).startsWith(name(item)));
    const at = items.findIndex((_, from) => kept.every((other, i) => items[from + i] && same(items[from + i], other)));
    if (at >= 0) items.splice(at, kept.length, ...kept);
    shown.replaceChildren(...items);
    (items[at + kept.length] ?? items[0]).querySelector("a, summary").focus();
  }

  function foldable(link) {
    const details = document.createElement("details");
    const summary = details.appendChild(document.createElement("summary"));
    summary.ariaLabel = link.parentElement.firstChild.textContent;
    const fill = () => listAt(link).then((list) => details.append(list), () => location.assign(link.href));
    details.addEventListener("toggle", fill, { once: true });
    link.replaceWith(details);
  }

  each(".sidebar", (sidebar) => {
    sidebar.addEventListener("toggle", () => showCurrent(sidebar));
    showCurrent(sidebar);
  });
  // A page on a disk may read no other, so there the links are simply followed.
  if (location.protocol !== "file:") {
    each(".sidebar .group > a[hidden]", foldable);
    each(".sidebar .rest", (link) =>
      link.addEventListener("click", (event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        showAll(link).catch(() => location.assign(link.href));
      }),
    );
  }

  // The way back to the top shows while the reader scrolls up.
  each(".to-top", (link) => {
    let last = scrollY;
    addEventListener("scroll", () => {
      link.classList.toggle("wanted", scrollY < last && scrollY > innerHeight / 2);
      last = scrollY;
    }, { passive: true });
  });
}
