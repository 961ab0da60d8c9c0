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
  each(".prose :is(pre, table)", (box) => {
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
  });
}
