// Zooms a drawing by resizing it inside its scrolling box, so that it stays sharp and the keyboard still scrolls it.

(() => {
  const viewer = document.querySelector(".part-viewer");
  const box = viewer?.querySelector(".part-preview");
  if (!box) return;
  const controls = viewer.querySelector(".part-zoom");
  const [STEP, MOST] = [1.6, 16];
  const pointers = new Map();
  let zoom = 1;

  // The point of the drawing under (x, y) of the window stays there.
  function zoomTo(wanted, x, y) {
    const frame = box.getBoundingClientRect();
    [x, y] = [x ?? frame.left + frame.width / 2, y ?? frame.top + frame.height / 2];
    const before = box.firstElementChild.getBoundingClientRect();
    if (zoom === 1) box.style.setProperty("--height", `${frame.height}px`);
    zoom = Math.min(Math.max(wanted, 1), MOST);
    box.style.setProperty("--zoom", zoom);
    box.classList.toggle("is-zoomed", zoom > 1);
    const after = box.firstElementChild.getBoundingClientRect();
    const growth = after.width / before.width;
    box.scrollBy(after.left + (x - before.left) * growth - x, after.top + (y - before.top) * growth - y);
    controls.querySelector("output").textContent = `${Math.round(zoom * 100)} %`;
  }

  const actions = {
    in: () => zoomTo(zoom * STEP),
    out: () => zoomTo(zoom / STEP),
    fit: () => zoomTo(1),
    screen: () => (document.fullscreenElement ? document.exitFullscreen() : viewer.requestFullscreen()),
  };
  controls.hidden = false;
  controls.querySelector("[data-zoom=screen]").hidden = !document.fullscreenEnabled;
  controls.addEventListener("click", (event) => actions[event.target.dataset.zoom]?.());
  box.addEventListener("keydown", (event) => {
    if (!event.ctrlKey && !event.metaKey) actions[{ "+": "in", "=": "in", "-": "out", 0: "fit" }[event.key]]?.();
  });
  box.addEventListener("dblclick", (event) => zoomTo(zoom < MOST / 2 ? zoom * 2.5 : 1, event.clientX, event.clientY));
  box.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoomTo(zoom * Math.exp(-Math.max(-60, Math.min(60, event.deltaY)) / 200), event.clientX, event.clientY);
  }, { passive: false });

  box.addEventListener("pointerdown", (event) => {
    if (event.button === 0 && event.target !== box) pointers.set(event.pointerId, event);
  });
  addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    pointers.set(event.pointerId, event);
    const other = [...pointers.values()].find((each) => each !== event);
    if (!other) return box.scrollBy(last.clientX - event.clientX, last.clientY - event.clientY);
    const apart = (one) => Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY) || 1;
    zoomTo((zoom * apart(event)) / apart(last), other.clientX, other.clientY);
  });
  for (const end of ["pointerup", "pointercancel"]) addEventListener(end, (event) => pointers.delete(event.pointerId));
})();
