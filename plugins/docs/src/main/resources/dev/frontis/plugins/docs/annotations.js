// Turns "(1)!" in a comment into a button that shows the first item of the list below the code.
// Without this script, and on paper, the list is simply read below the code.
(() => {
  "use strict";
  // The signs of a comment that holds nothing but the mark go with it.
  const MARK = /(?:#|\/\/|--|;|%|\/\*|<!--)[ \t]*\((\d+)\)!(?:[ \t]*(?:\*\/|-->))?(?=[ \t]*$)|\((\d+)\)(!)?/gm;
  const COMMENT = ".c, .c1, .cm, .cs, .cd, .ch";
  let count = 0;

  function listAfter(block) {
    let next = (block.closest("figure.code-sample") ?? block).nextElementSibling;
    while (next?.matches("p:empty")) next = next.nextElementSibling;
    return next?.matches("ol") ? next : null;
  }

  function place(note, button) {
    const mark = button.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const fitsBelow = mark.bottom + note.offsetHeight + 16 < clientHeight || mark.top < note.offsetHeight + 16;
    note.style.left = Math.max(8, Math.min(mark.left - 16, clientWidth - note.offsetWidth - 8)) + scrollX + "px";
    note.style.top = (fitsBelow ? mark.bottom + 6 : mark.top - note.offsetHeight - 6) + scrollY + "px";
  }

  function buttonFor(note, number) {
    const button = document.createElement("button");
    button.type = "button";
    button.className = "annotation";
    button.dataset.docs = "";
    button.ariaLabel = button.dataset.number = number;
    note.id ||= "annotation-" + ++count;
    note.classList.add("annotation-text");
    note.popover = "auto";
    button.popoverTargetElement = note;
    // The note has a size only once it shows, and this runs before it is painted.
    button.addEventListener("click", () => requestAnimationFrame(() => place(note, button)));
    return button;
  }

  function annotate(block) {
    const list = listAfter(block);
    if (!list) return;
    const notes = [...list.children];
    const isCode = block.matches('[data-docs^="annotations"]');
    const takesPlain = block.matches('[data-docs="annotations all"]');
    const texts = [];
    for (const walker = document.createTreeWalker(block, NodeFilter.SHOW_TEXT); walker.nextNode(); ) texts.push(walker.currentNode);
    for (const text of texts) {
      const parent = text.parentElement;
      if (!isCode && parent.closest("code, pre, .math, a, .annotation-text:not(:has(.annotate))")) continue;
      for (const mark of [...text.data.matchAll(MARK)].reverse()) {
        const number = mark[1] ?? mark[2];
        const isMark = !isCode || mark[1] || (parent.closest(COMMENT) && (mark[3] || takesPlain));
        if (!isMark || !notes[number - 1]) continue;
        const written = text.splitText(mark.index);
        written.splitText(mark[0].length);
        written.replaceWith(buttonFor(notes[number - 1], number));
      }
    }
    // An item that nothing refers to stays in the list, under its own number.
    notes.forEach((note, i) => (note.value = i + 1));
  }

  document.querySelectorAll('[data-docs^="annotations"], .annotate').forEach(annotate);
})();
