// The table of contents marks the section that is being read.
{
  function tableOfContents(details) {
    const wide = matchMedia("(min-width: 78rem)");
    const fit = () => (details.open = wide.matches);
    wide.addEventListener("change", fit);
    fit();
    const links = [...details.querySelectorAll("a")];
    const headings = links.map((a) => document.getElementById(decodeURIComponent(a.hash.slice(1))));
    const mark = () => {
      const at = headings.findLastIndex((h) => h && h.getBoundingClientRect().top < 140);
      links.forEach((a, i) => a.classList.toggle("here", i === at));
    };
    addEventListener("scroll", mark, { passive: true });
    mark();
  }

  each(".outline details", tableOfContents);
}
