// Runs before the first paint, so that the reader's choice of colours does not flash.
// Every page can be read and navigated without it.
(() => {
  "use strict";
  const root = document.documentElement;
  root.classList.add("js");

  // Storage throws where the reader has turned it off; the choice then lasts for one page.
  const remember = (scheme) => {
    try {
      if (scheme) localStorage.setItem("scheme", scheme);
      return localStorage.getItem("scheme");
    } catch {
      return null;
    }
  };
  const chosen = remember();
  if (chosen) root.dataset.scheme = chosen;

  function schemeButton(button) {
    const system = matchMedia("(prefers-color-scheme: dark)");
    const isDark = () => (root.dataset.scheme ? root.dataset.scheme === "dark" : system.matches);
    const show = () => button.setAttribute("aria-pressed", isDark());
    button.addEventListener("click", () => {
      root.dataset.scheme = isDark() ? "light" : "dark";
      remember(root.dataset.scheme);
      show();
    });
    system.addEventListener("change", show);
    show();
  }

  function tableOfContents(details) {
    const wide = matchMedia("(min-width: 78rem)");
    const fit = () => (details.open = wide.matches);
    wide.addEventListener("change", fit);
    fit();
    const links = [...details.querySelectorAll("a")];
    const headings = links.map((a) => document.getElementById(decodeURIComponent(a.hash.slice(1))));
    const mark = () => {
      const at = headings.findLastIndex((h) => h && h.getBoundingClientRect().top < 140);
      links.forEach((a, i) => a.classList.toggle("here", i === at));
    };
    addEventListener("scroll", mark, { passive: true });
    mark();
  }

  function copyButton(pre, words) {
    const block = pre.closest(".highlighter-rouge, figure.highlight");
    if (!block || !navigator.clipboard) return;
    const button = document.createElement("button");
    button.className = "copy";
    button.textContent = words.copy;
    button.setAttribute("aria-live", "polite");
    button.addEventListener("click", async () => {
      const code = pre.querySelector("td:last-child pre") || pre;
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = words.copied;
      setTimeout(() => (button.textContent = words.copy), 1500);
    });
    block.append(button);
  }

  function anchor(heading, words) {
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

  addEventListener("DOMContentLoaded", () => {
    const each = (selector, act) => document.querySelectorAll(selector).forEach((e) => act(e));
    const words = { copy: "Copy", copied: "Copied", anchor: "Link to this section" };
    Object.assign(words, document.querySelector(".colophon")?.dataset);
    each(".scheme", schemeButton);
    each(".outline details", tableOfContents);
    each(".prose :is(h2, h3, h4)[id]", (heading) => anchor(heading, words));
    each(".prose pre:not(pre pre)", (pre) => copyButton(pre, words));
    each(".task-list-item-checkbox", (box) => (box.ariaLabel = box.parentElement.textContent.trim()));
    // A narrow screen scrolls a table rather than set its sentences one word to a line.
    each(".prose td", (cell) => cell.classList.toggle("wordy", cell.textContent.length > 60));
    // What scrolls must be reachable from the keyboard.
    each(".prose :is(pre, table)", (box) => {
      if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
    });
    each(".sidebar [aria-current]", (link) => {
      const sidebar = link.closest(".sidebar");
      sidebar.scrollTop = link.offsetTop - sidebar.clientHeight / 2;
    });
  });
})();
