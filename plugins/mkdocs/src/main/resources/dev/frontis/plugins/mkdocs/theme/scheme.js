// Keeps Material's attributes on the body in step with the scheme that the reader sees.
(() => {
  const { light, dark } = document.currentScript.dataset;
  const root = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const follow = () => {
    const isDark = root.dataset.scheme ? root.dataset.scheme === "dark" : system.matches;
    const [mdColorScheme, mdColorPrimary, mdColorAccent] = (isDark ? dark : light).split(" ");
    Object.assign(document.body.dataset, { mdColorScheme, mdColorPrimary, mdColorAccent });
    document.body.toggleAttribute("data-md-dark", isDark);
  };
  new MutationObserver(follow).observe(root, { attributeFilter: ["data-scheme"] });
  system.addEventListener("change", follow);
  follow();
})();
