// A button that copies a block of code.
{
  function copyButton(pre) {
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

  each(".prose pre:not(pre pre)", copyButton);
}
