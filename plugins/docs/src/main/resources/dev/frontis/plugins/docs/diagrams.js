// Draws each diagram with Mermaid in the page's colours, and again when those change. Without this
// script, or if Mermaid cannot read it, a diagram shows as its source.
(() => {
  "use strict";
  // A diagram may shrink to this share of its size to fit. Beyond that it scrolls.
  const SMALLEST = 0.8;
  const diagrams = [...document.querySelectorAll('[data-docs="mermaid"]')].map((box) => ({ box, source: box.textContent }));
  const pen = document.createElement("canvas").getContext("2d", { willReadFrequently: true });

  // Mermaid reads only plain colours, so each is painted over the ones before it and read back.
  function painted(...colours) {
    for (const colour of colours) {
      pen.fillStyle = colour;
      pen.fillRect(0, 0, 1, 1);
    }
    return [...pen.getImageData(0, 0, 1, 1).data].slice(0, 3);
  }
  const hex = (colour) => "#" + colour.map((part) => Math.round(part).toString(16).padStart(2, "0")).join("");

  function pageColours() {
    const around = diagrams[0].box.parentElement;
    const ink = painted("#000", getComputedStyle(around).color);
    // Each theme has its own way to switch colours, but in all of them dark pages have light text.
    const darkMode = ink[0] + ink[1] + ink[2] > 450;
    const grounds = [document.documentElement, document.body].map((it) => getComputedStyle(it).backgroundColor);
    const paper = painted(darkMode ? "#121212" : "#fff", ...grounds);
    const accent = painted(hex(ink), getComputedStyle(diagrams[0].box).outlineColor);
    const tint = (colour, share) => hex(paper.map((part, i) => part + (colour[i] - part) * share));
    const variables = { darkMode, fontFamily: getComputedStyle(document.body).fontFamily };
    const give = (value, names) => names.split(" ").forEach((name) => (variables[name] = value));
    give(hex(paper), "background sequenceNumberColor edgeLabelBackground rowOdd pieStrokeColor pieOuterStrokeColor");
    give(hex(ink), "textColor primaryTextColor secondaryTextColor tertiaryTextColor noteTextColor titleColor pieSectionTextColor scaleLabelColor taskTextDarkColor");
    give(hex(accent), "primaryBorderColor activeTaskBorderColor");
    give(tint(accent, 0.12), "primaryColor rowEven");
    give(tint(accent, 0.24), "secondaryColor activeTaskBkgColor");
    give(tint(ink, 0.05), "tertiaryColor noteBkgColor altSectionBkgColor");
    give(tint(ink, 0.18), "doneTaskBkgColor");
    give(tint(ink, 0.35), "secondaryBorderColor tertiaryBorderColor noteBorderColor gridColor");
    give(tint(ink, 0.7), "lineColor");
    give("1", "pieOpacity");
    // Slices and branches must differ from each other, so after the accent they go round the hues.
    const [red, green, blue] = accent;
    const hue = (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
    const series = Array.from({ length: 12 }, (_, i) => (i ? painted(`hsl(${hue + i * 137} 65% 55%)`) : accent));
    series.forEach((colour, i) => give(tint(colour, 0.42), `pie${i + 1} cScale${i} git${i} fillType${i}`));
    series.forEach((_, i) => give(hex(ink), `cScaleLabel${i} gitBranchLabel${i}`));
    variables.xyChart = { backgroundColor: hex(paper), plotColorPalette: series.map(hex).join() };
    return variables;
  }

  function show(box, svg) {
    box.innerHTML = svg;
    box.classList.add("drawn");
    const drawing = box.querySelector("svg");
    drawing.style.minWidth = drawing.viewBox.baseVal?.width * SMALLEST + "px";
    sizes.observe(drawing);
  }
  // What scrolls must be reachable from the keyboard.
  const sizes = new ResizeObserver((drawings) => {
    for (const { target: { parentElement: box } } of drawings) if (box?.scrollWidth > box?.clientWidth) box.tabIndex = 0;
  });

  let drawn;
  let count = 0;
  async function draw() {
    const themeVariables = pageColours();
    if (JSON.stringify(themeVariables) === drawn) return;
    drawn = JSON.stringify(themeVariables);
    // A chart of tasks would be as wide as the window, where a phone has no room for its dates.
    const gantt = { useWidth: 1100 };
    mermaid.initialize({ startOnLoad: false, theme: "base", themeVariables, gantt, securityLevel: "strict", suppressErrorRendering: true });
    for (const { box, source } of diagrams) {
      // The page answers the reader between one diagram and the next.
      await new Promise((resolve) => setTimeout(resolve));
      try {
        show(box, (await mermaid.render("diagram-" + ++count, source)).svg);
      } catch (error) {
        box.textContent = source + "\n" + error.message;
      }
    }
  }

  function start() {
    let queue = draw();
    const again = () => (queue = queue.then(draw));
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", again);
    for (const root of [document.documentElement, document.body]) {
      new MutationObserver(again).observe(root, { attributes: true });
    }
  }

  // Mermaid is megabytes long, so it is fetched only once the rest of the page works.
  addEventListener("DOMContentLoaded", () => {
    const { src } = document.querySelector("script[data-mermaid]");
    document.head.append(Object.assign(document.createElement("script"), { src, charset: "utf-8", onload: start }));
  });
})();
