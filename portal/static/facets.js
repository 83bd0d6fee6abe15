// On a phone the facets are in a drawer, which stays open from one choice to the next.
const drawer = document.querySelector("#narrow");

if (drawer?.showPopover) {
  const remember = () => drawer.matches(":popover-open") && sessionStorage.setItem("drawer", drawer.scrollTop);
  drawer.addEventListener("click", (event) => event.target.closest("a:not(.facet-more)") && remember());
  drawer.addEventListener("submit", remember);
  if (sessionStorage.getItem("drawer") !== null) {
    drawer.showPopover();
    drawer.scrollTop = Number(sessionStorage.getItem("drawer"));
  }
}
sessionStorage.removeItem("drawer");

// A closed facet's values are fetched when it is opened. If that fails, its link stays.
async function fill(facet) {
  const link = facet.querySelector(":scope > [data-box]");
  if (!facet.open || !link) return;
  const answer = await fetch(`${link.pathname}/box${link.search}`).catch(() => null);
  if (answer?.ok) {
    const values = await answer.text();
    if (link.isConnected) link.outerHTML = values;
  }
}
for (const facet of document.querySelectorAll("details.facet")) {
  facet.addEventListener("toggle", () => fill(facet));
  fill(facet);
}
