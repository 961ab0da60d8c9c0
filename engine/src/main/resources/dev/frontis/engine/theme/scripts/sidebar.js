// The sidebar shows the current page.
{
  each(".sidebar [aria-current]", (link) => {
    const sidebar = link.closest(".sidebar");
    sidebar.scrollTop = link.offsetTop - sidebar.clientHeight / 2;
  });
}
