// Draws each diagram with Mermaid, and again when the page turns light or dark. Without this
// script, or if Mermaid cannot read it, a diagram shows as its source.
(() => {
  "use strict";
  const diagrams = [...document.querySelectorAll('[data-docs="mermaid"]')].map((box) => ({ box, source: box.textContent }));
  mermaid.initialize({ startOnLoad: false });

  // Each theme has its own way to switch colours, but in all of them dark pages have light text.
  function isDark() {
    const pen = document.createElement("canvas").getContext("2d");
    pen.fillStyle = getComputedStyle(diagrams[0].box.parentElement).color;
    pen.fillRect(0, 0, 1, 1);
    const [red, green, blue] = pen.getImageData(0, 0, 1, 1).data;
    return red + green + blue > 450;
  }

  let drawn;
  let count = 0;
  async function draw() {
    const theme = isDark() ? "dark" : "neutral";
    if (theme === drawn) return;
    drawn = theme;
    mermaid.initialize({ startOnLoad: false, theme, securityLevel: "strict", suppressErrorRendering: true });
    for (const { box, source } of diagrams) {
      try {
        box.innerHTML = (await mermaid.render("diagram-" + ++count, source)).svg;
        box.classList.add("drawn");
      } catch (error) {
        box.textContent = source + "\n" + error.message;
      }
    }
  }

  let queue = draw();
  const again = () => (queue = queue.then(draw));
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", again);
  for (const root of [document.documentElement, document.body]) {
    new MutationObserver(again).observe(root, { attributes: true });
  }
})();
