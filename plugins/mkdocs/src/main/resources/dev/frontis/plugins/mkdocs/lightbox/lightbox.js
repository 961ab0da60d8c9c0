// Opens a picture over its page. Without this script, its link leads to the picture itself.
{
  const settings = JSON.parse(document.currentScript.dataset.settings);
  const add = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties));
  const dialog = add(document.body, "dialog", { className: "lightbox" });
  const button = (name, action) => {
    const made = add(dialog, "button", { className: name, type: "button", onclick: action });
    made.setAttribute("aria-label", settings[name]);
    return made;
  };
  button("close", () => dialog.close());
  const previous = button("previous", () => show(at - 1));
  const next = button("next", () => show(at + 1));
  const figure = add(dialog, "figure", { tabIndex: -1 });
  const image = add(figure, "img", { alt: "" });
  const caption = add(figure, "figcaption");
  const title = add(caption, "strong");
  const description = add(caption, "span");
  image.style.background = settings.background;
  let gallery = [];
  let at = 0;

  const show = index => {
    if (!settings.loop && !gallery[index]) return;
    at = (index + gallery.length) % gallery.length;
    const link = gallery[at];
    image.src = link.href;
    image.alt = link.querySelector("img")?.alt ?? "";
    title.textContent = link.dataset.title ?? "";
    description.textContent = link.dataset.description ?? "";
    caption.hidden = !caption.textContent;
    figure.className = link.dataset.descPosition ?? "";
    dialog.setAttribute("aria-label", title.textContent || image.alt || link.getAttribute("aria-label"));
    previous.hidden = gallery.length < 2 || (!settings.loop && at === 0);
    next.hidden = gallery.length < 2 || (!settings.loop && at === gallery.length - 1);
    // A button that has just been hidden must not take the keyboard with it.
    if (document.activeElement.hidden) figure.focus();
  };

  document.addEventListener("click", event => {
    const link = event.target.closest("a.glightbox");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    // The pictures of the other colour scheme, and those in a closed tab, have no size.
    gallery = [...document.querySelectorAll("a.glightbox")].filter(
      other => other === link || (other.dataset.gallery === link.dataset.gallery && other.querySelector("img")?.offsetWidth));
    show(gallery.indexOf(link));
    dialog.showModal();
  });

  dialog.addEventListener("click", event => {
    if (event.target === dialog || event.target === figure) dialog.close();
    else if (event.target === image && settings.zooms) figure.classList.toggle("zoomed");
  });

  const step = towardsRight => {
    if (!figure.classList.contains("zoomed")) show(at + (towardsRight === (document.dir !== "rtl") ? 1 : -1));
  };
  dialog.addEventListener("keydown", event => {
    if (event.key === "ArrowRight" || event.key === "ArrowLeft") step(event.key === "ArrowRight");
  });

  let touched = null;
  dialog.addEventListener("touchstart", event => {
    touched = event.touches.length === 1 ? event.touches[0].clientX : null;
  }, { passive: true });
  dialog.addEventListener("touchend", event => {
    const moved = touched === null ? 0 : event.changedTouches[0].clientX - touched;
    if (settings.swipes && Math.abs(moved) > 50) step(moved < 0);
  });
}
