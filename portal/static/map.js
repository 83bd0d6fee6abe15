// Dragging pans the map, and a double click zooms in. Both lead to an address, as the buttons above it do.
const frame = document.querySelector(".map-frame");

function show(east, north, zoom) {
  const [longitude, latitude, across, down] = frame.dataset.view.split(" ").map(Number);
  const address = new URL(frame.dataset.address, location);
  const at = [Math.max(-90, Math.min(latitude + north * down, 90)), ((longitude + east * across + 540) % 360) - 180];
  address.searchParams.set("at", at.map((degrees) => degrees.toFixed(4)).join(","));
  address.searchParams.set(address.searchParams.has("_span") ? "_span" : "span", (down / zoom).toFixed(4));
  location.assign(address);
}

frame?.addEventListener("dblclick", (event) => {
  const box = frame.getBoundingClientRect();
  show((event.clientX - box.left) / box.width - 0.5, 0.5 - (event.clientY - box.top) / box.height, 2);
});

frame?.addEventListener("mousedown", (start) => {
  if (start.button || start.target.closest("a")) return;
  start.preventDefault();
  const moved = (event) => [event.clientX - start.clientX, event.clientY - start.clientY];
  const follow = (event) => (frame.firstElementChild.style.translate = moved(event).map((px) => `${px}px`).join(" "));
  addEventListener("mousemove", follow);
  addEventListener("mouseup", (event) => {
    removeEventListener("mousemove", follow);
    const [right, down] = moved(event);
    if (Math.hypot(right, down) > 5) show(-right / frame.clientWidth, down / frame.clientHeight, 1);
  }, { once: true });
});
