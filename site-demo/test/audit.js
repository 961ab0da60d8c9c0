// An expression: what would make the open page hard to read or to find one's way in.
(() => {
  const faults = [];
  const all = (selector) => [...document.querySelectorAll(selector)];
  const name = (e) => e.outerHTML.slice(0, 80);

  if (document.documentElement.scrollWidth > innerWidth) faults.push("wider than the screen");
  for (const one of ["main", "h1", "body > header", "body > footer", "html[lang]"]) {
    if (all(one).length !== 1) faults.push(`not one ${one}`);
  }
  for (const e of all("nav:not([aria-label]), img:not([alt]), :is(a, button):empty:not([aria-label])")) {
    faults.push(`no name: ${name(e)}`);
  }

  // A canvas blends translucent backgrounds and reads every notation of colour.
  const canvas = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  const luminance = (colours) => {
    for (const colour of colours) {
      canvas.fillStyle = colour;
      canvas.fillRect(0, 0, 1, 1);
    }
    const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data]
      .map((v) => v / 255)
      .map((v) => (v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const grounds = (e) => (e ? [...grounds(e.parentElement), getComputedStyle(e).backgroundColor] : []);
  const hasText = (e) => [...e.childNodes].some((n) => n.nodeType === Node.TEXT_NODE && n.data.trim());
  for (const e of all("body *").filter(hasText)) {
    const ratio = luminance([...grounds(e), getComputedStyle(e).color]) / luminance(grounds(e));
    const contrast = Math.max(ratio, 1 / ratio);
    if (contrast < 4.5) faults.push(`contrast ${contrast.toFixed(2)}: ${name(e)}`);
  }
  return faults;
})()
