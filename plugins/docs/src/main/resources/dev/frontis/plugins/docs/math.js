// Sets each formula with KaTeX. Without this script, a formula shows as its TeX.
(() => {
  "use strict";
  const macros = {};
  for (const formula of document.querySelectorAll('[data-docs="math"]')) {
    const displayMode = formula.classList.contains("display");
    katex.render(formula.textContent, formula, { displayMode, macros, throwOnError: false, strict: false, errorColor: "#d1453b" });
    // What scrolls must be reachable from the keyboard.
    if (displayMode && formula.scrollWidth > formula.clientWidth) formula.tabIndex = 0;
  }
})();
