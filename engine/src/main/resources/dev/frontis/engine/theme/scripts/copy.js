// A button that copies a block of code.
{
  // A page that is not served securely, such as a preview on a phone, has only the older command.
  async function copy(text) {
    if (navigator.clipboard) return navigator.clipboard.writeText(text);
    const fill = (event) => {
      event.clipboardData.setData("text/plain", text);
      event.preventDefault();
    };
    addEventListener("copy", fill, { once: true });
    document.execCommand("copy");
  }

  function codeOf(pre) {
    const code = (pre.querySelector("td:last-child pre") || pre).cloneNode(true);
    code.querySelectorAll(".hll.removed, .conum, .conum + b").forEach((part) => part.remove());
    return code.textContent;
  }

  // The button must stay in place while the code scrolls, so it needs an element around the code.
  function blockOf(pre) {
    let block = pre.closest(".highlighter-rouge, figure.highlight");
    if (!block) {
      block = document.createElement("div");
      block.className = "code-block";
      pre.replaceWith(block);
      block.append(pre);
    }
    return block;
  }

  function copyButton(pre) {
    if (pre.closest(".no-copy, .diagram, .mermaid, .verseblock")) return;
    const button = document.createElement("button");
    button.className = "copy";
    button.textContent = words.copy;
    button.setAttribute("aria-live", "polite");
    button.addEventListener("click", async () => {
      await copy(codeOf(pre));
      button.textContent = words.copied;
      button.classList.add("done");
      setTimeout(() => {
        button.textContent = words.copy;
        button.classList.remove("done");
      }, 1500);
    });
    blockOf(pre).append(button);
  }

  each(".prose pre:not(pre pre)", copyButton);
}
