// The tabs show the current section, and an announcement that was closed stays closed.
{
  each(".top-tabs [aria-current]", (tab) => {
    const row = tab.parentElement;
    row.scrollLeft += tab.getBoundingClientRect().x - (row.clientWidth - tab.offsetWidth) / 2;
  });

  // A rule hides it before it is parsed, so the page does not jump.
  const hide = (id) => {
    const rule = document.createElement("style");
    rule.textContent = `.announcement[data-id="${CSS.escape(id)}"] { display: none !important; }`;
    document.head.append(rule);
  };
  try {
    const closed = localStorage.getItem("announcement");
    if (closed) hide(closed);
  } catch {
    // Storage throws where the reader has turned it off.
  }
  each(".announcement[data-id] > button", (button) =>
    button.addEventListener("click", () => {
      const { id } = button.parentElement.dataset;
      hide(id);
      document.querySelector(".brand")?.focus();
      try {
        localStorage.setItem("announcement", id);
      } catch {
        // It then stays closed for this page alone.
      }
    }),
  );
}
