// Sifts an export's columns as their name is typed. Without this, the form's button does the same.
const finder = document.querySelector("#find-column");

finder.addEventListener("input", () => {
  const words = finder.value.toLowerCase().split(/\s+/).filter(Boolean);
  for (const group of document.querySelectorAll(".column-group")) {
    for (const item of group.querySelectorAll("li")) {
      const text = `${item.dataset.column} ${item.textContent}`.toLowerCase();
      item.hidden = !words.every((word) => text.includes(word));
    }
    group.hidden = !group.querySelector("li:not([hidden])");
    group.open = words.length > 0;
  }
});
