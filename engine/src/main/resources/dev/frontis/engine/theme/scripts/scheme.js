// The switch between light and dark.
{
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
  // Another site on this host may have stored a choice that this one has no switch to undo.
  if (chosen && !("fixed" in root.dataset)) root.dataset.scheme = chosen;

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

  each(".scheme", schemeButton);
}
