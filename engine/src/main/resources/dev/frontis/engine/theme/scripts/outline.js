// The table of contents marks the section that is being read.
{
  function tableOfContents(details) {
    const wide = matchMedia("(min-width: 78rem)");
    const fit = () => (details.open = wide.matches);
    wide.addEventListener("change", fit);
    fit();
  }

  function follow(list) {
    const links = [...list.querySelectorAll("a")];
    const headings = links.map((a) => document.getElementById(decodeURIComponent(a.hash.slice(1))));
    const line = parseFloat(getComputedStyle(root).scrollPaddingTop) + 56 || 140;
    // A heading in a closed tab has no place on the page.
    const isPassed = (h) => h?.offsetParent && h.getBoundingClientRect().top < line;
    let marked = -1;
    const mark = () => {
      const at = headings.findLastIndex(isPassed);
      links.forEach((a, i) => a.classList.toggle("here", i === at));
      // A long table scrolls along with the page.
      if (at >= 0 && at !== marked && list.scrollHeight > list.clientHeight) list.scrollTop = links[at].offsetTop - list.clientHeight / 2;
      marked = at;
    };
    addEventListener("scroll", mark, { passive: true });
    mark();
  }

  each(".outline details", tableOfContents);
  each(".outline details, .sidebar [aria-current] + ol", follow);
}
