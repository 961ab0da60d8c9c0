// Sets each formula with KaTeX, and adds what authors are used to from MathJax and LaTeX. Without
// this script, a formula shows as its TeX.
(() => {
  "use strict";
  const macros = {
    "\\mbox": "\\text{#1}",
    "\\require": (tex) => (tex.consumeArgs(1), ""),
    "\\class": "\\@secondoftwo",
    "\\cssId": "\\@secondoftwo",
    "\\style": "\\@secondoftwo",
    "\\DeclareMathOperator": "\\@ifstar\\docs@limits\\docs@operator",
    "\\docs@operator": "\\gdef#1{\\operatorname{#2}}",
    "\\docs@limits": "\\gdef#1{\\operatorname*{#2}}",
  };
  const config = window.MathJax?.config?.tex ? MathJax.config : window.MathJax;
  for (const [name, meaning] of Object.entries(config?.tex?.macros ?? config?.TeX?.Macros ?? {})) {
    macros["\\" + name] = [meaning].flat()[0];
  }

  // KaTeX lacks these environments, and refuses to define a name twice.
  const NEAREST = { eqnarray: "align", flalign: "align", multline: "gather" };
  const translated = (tex) =>
    tex
      .replace(/\\begin\{multline\}[^]*?(?=\\end\{multline\})/g, (rows) => rows.replaceAll("\\\\", "\\notag\\\\"))
      .replace(/\\begin\{eqnarray\*?\}[^]*?\\end\{eqnarray/g, (rows) => rows.replace(/&([^&\n]{0,12})&/g, "&$1"))
      .replace(/\\(begin|end)\{(eqnarray|flalign|multline)(?=\*?\})/g, (_, side, name) => `\\${side}{${NEAREST[name]}`)
      .replace(/\\(?:re)?newcommand\*?\s*(\{\s*\\\w+\s*\}|\\[a-zA-Z]+)/g, "\\providecommand$1{}\\renewcommand$1");

  // KaTeX numbers rows with a CSS counter, which no label can read, so each row gets a tag here.
  const PIECE = /%.*|\\(begin|end|label|tag\*?)\s*\{((?:[^{}]|\{[^{}]*\})*)\}|\\[a-zA-Z]+|\\[^]|[^]/g;
  const NUMBERED = /^(equation|align|alignat|gather)$/;
  const ROWS = /^(equation|align|alignat|gather)\*?$/;
  const labels = new Map();
  let count = 0;

  function numbered(formula) {
    let out = "";
    let row = {};
    let depth = 0;
    let environment = "";
    const endRow = () => {
      if (row.tag === undefined && !row.unnumbered && row.filled && (row.labels || NUMBERED.test(environment))) {
        row.tag = String(++count);
        out += `\\tag{${row.tag}}`;
      }
      for (const name of row.labels ?? []) {
        labels.set(name, row.tag ?? "??");
        formula.ids.push("mjx-eqn:" + name);
      }
      row = {};
    };
    for (const [piece, command, name] of formula.tex.matchAll(PIECE)) {
      if (piece[0] === "%") continue;
      if (command === "label") {
        (row.labels ??= []).push(name.trim());
        continue;
      }
      if (command === "begin" && depth === 0 && ROWS.test(name)) environment = name;
      else if (command === "end" && depth === 0 && environment) endRow(), (environment = "");
      else if (piece === "\\\\" && depth === 0 && environment && !environment.startsWith("equation")) endRow();
      else if (command?.startsWith("tag")) row.tag = name;
      else if (piece === "\\notag" || piece === "\\nonumber") row.unnumbered = true;
      else {
        depth += command === "begin" || piece === "{" ? 1 : command === "end" || piece === "}" ? -1 : 0;
        row.filled ||= piece.trim() !== "";
      }
      out += piece;
    }
    if (formula.display) endRow();
    return out;
  }

  const REFERENCE = /\\(eq)?ref\s*\{([^{}]*)\}/g;
  const shown = (eq, name) => (eq ? "(%)" : "%").replace("%", () => labels.get(name.trim()) ?? "??");

  function link(eq, name) {
    const a = document.createElement("a");
    a.textContent = shown(eq, name);
    if (labels.has(name.trim())) a.href = "#" + encodeURIComponent("mjx-eqn:" + name.trim());
    return a;
  }

  function set({ box, source, tex, display, ids }) {
    const [first] = tex.matchAll(REFERENCE);
    if (first?.[0] === tex.trim()) return box.replaceChildren(link(first[1], first[2]));
    const resolved = tex.replace(REFERENCE, (_, eq, name) => `\\text{${shown(eq, name)}}`);
    // In the global group, what one formula defines is known to those after it.
    katex.render(resolved, box, { displayMode: display, macros, globalGroup: true, throwOnError: false, strict: false, errorColor: "#d1453b" });
    box.querySelector(".katex-error")?.replaceChildren(source);
    box.classList.toggle("definitions", box.querySelector(".katex-html")?.textContent === "" && /def|command|Declare|let/.test(tex));
    box.prepend(...ids.map((id) => Object.assign(document.createElement("span"), { id })));
  }

  // MathJax also reads a reference that stands in the text, outside any formula.
  function linkReferencesInText() {
    const texts = [];
    for (const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT); walker.nextNode(); ) texts.push(walker.currentNode);
    for (const text of texts.filter((it) => it.data.includes("ref") && !it.parentElement.closest("pre, code, a, script, textarea, .math"))) {
      for (const found of [...text.data.matchAll(REFERENCE)].reverse().filter((it) => labels.has(it[2].trim()))) {
        const written = text.splitText(found.index);
        written.splitText(found[0].length);
        written.replaceWith(link(found[1], found[2]));
      }
    }
  }

  const formulas = [...document.querySelectorAll('[data-docs="math"]')].map((box) => ({
    box, source: box.textContent, tex: translated(box.textContent), display: box.classList.contains("display"), ids: [],
  }));
  // A reference may come before its label.
  for (const formula of formulas) formula.tex = numbered(formula);
  formulas.forEach(set);
  if (labels.size > 0) linkReferencesInText();

  // What scrolls must be reachable from the keyboard.
  const sizes = new ResizeObserver((boxes) => boxes.forEach(({ target }) => target.scrollWidth > target.clientWidth && (target.tabIndex = 0)));
  formulas.filter((formula) => formula.display).forEach(({ box }) => sizes.observe(box));
})();
