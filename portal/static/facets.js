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
