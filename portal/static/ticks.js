// Carries a form's ticks through the links that turn its pages or reorder them.
const ticking = document.querySelector("form[data-ticks]");

function carriedTicks() {
  const data = new FormData(ticking);
  return ticking.dataset.ticks.split(" ").map((name) => [name.replace(/^_?/, "_"), data.getAll(name)]);
}

for (const link of ticking ? document.querySelectorAll(".pager a, .keeps-ticks a") : []) {
  link.addEventListener("click", () => {
    const address = new URL(link.href);
    const ticks = carriedTicks();
    if (!ticks.some(([name, values]) => values.length || address.searchParams.has(name))) return;
    for (const [name, values] of ticks) {
      address.searchParams.delete(name);
      for (const value of values) address.searchParams.append(name, value);
    }
    link.href = address;
  });
}
