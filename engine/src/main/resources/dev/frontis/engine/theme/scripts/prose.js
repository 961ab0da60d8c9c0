// Small aids in running text.
{
  function anchor(heading) {
    const link = document.createElement("a");
    link.className = "anchor";
    link.href = "#" + encodeURIComponent(heading.id);
    link.setAttribute("aria-label", words.anchor);
    heading.append(link);
  }

  // What is folded away on the screen belongs on paper.
  addEventListener("beforeprint", () => {
    const folded = [...document.querySelectorAll(".prose details:not([open], [name])")];
    folded.forEach((details) => (details.open = true));
    addEventListener("afterprint", () => folded.forEach((details) => (details.open = false)), { once: true });
  });

  each(".prose :is(h2, h3, h4)[id]", anchor);
  each(".task-list-item-checkbox", (box) => (box.ariaLabel = box.parentElement.textContent.trim()));
  // A narrow screen scrolls a table rather than set its sentences one word to a line.
  each(".prose td", (cell) => cell.classList.toggle("wordy", cell.textContent.length > 60));
  // What scrolls must be reachable from the keyboard.
  const sizes = new ResizeObserver((boxes) => {
    for (const { target } of boxes) if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
  });
  each(".prose :is(pre, table)", (box) => sizes.observe(box));

  // The page that a search result leads to can then open the tab that holds what was found.
  addEventListener("click", ({ target }) => {
    const result = target.closest?.(".search a");
    if (!result) return;
    const found = [...result.querySelectorAll("mark")].map((mark) => mark.textContent);
    try {
      sessionStorage.setItem("search-result", JSON.stringify({ href: result.href, words: found }));
    } catch {}
  }, true);
}
