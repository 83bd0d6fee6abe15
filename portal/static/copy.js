// The button stays hidden where there is no clipboard, as over plain HTTP. A click on the citation still selects it.
for (const button of navigator.clipboard ? document.querySelectorAll(".citation .copy") : []) {
  const reference = button.parentElement.querySelector(".reference");
  button.hidden = false;
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(reference.innerText);
      button.textContent = button.dataset.copied;
    } catch {
      getSelection().selectAllChildren(reference);
      button.textContent = button.dataset.selected;
    }
  });
}
