// Comforts only: every page also works without this script.
"use strict";
document.documentElement.classList.add("script");

const LIVE_MILLIS = 30000;
const PENDING_MILLIS = 1500;

document.addEventListener("click", (event) => {
  if (event.target.closest("[data-back]")) history.back();
});

document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-all]")) {
    for (const box of target.form.querySelectorAll("tbody input[type=checkbox]")) {
      box.checked = target.checked;
    }
  }
});

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

// Keeps a page up to date, and says so when it cannot: an old page must not pass for a calm one.
async function refresh() {
  try {
    const answer = await fetch(location.href, { signal: AbortSignal.timeout(LIVE_MILLIS) });
    if (!answer.ok || answer.redirected) throw new Error(answer.statusText);
    const fresh = new DOMParser().parseFromString(await answer.text(), "text/html");
    const live = document.querySelector("main[data-live]");
    const parts = live ? [live] : document.querySelectorAll("[data-pending]");
    for (const part of [...parts, document.getElementById("sections")]) {
      replaceKeepingPlace(part, fresh.getElementById(part.id));
    }
    document.getElementById("offline").hidden = true;
  } catch {
    document.getElementById("offline").hidden = false;
  }
  schedule();
}

function replaceKeepingPlace(part, fresh) {
  const focused = document.activeElement;
  if (!fresh || (part.contains(focused) && focused.matches("input, select, textarea"))) return;
  const stops = (root) => [...root.querySelectorAll("a, button, summary")];
  const place = stops(part).indexOf(focused);
  const details = fresh.querySelectorAll("details");
  part.querySelectorAll("details").forEach((old, i) => details[i]?.toggleAttribute("open", old.open));
  part.replaceWith(fresh);
  // Focus stays only on a like control, so that a key never presses one that has just moved there.
  const stop = stops(fresh)[place];
  if (stop?.outerHTML === focused.outerHTML) stop.focus({ preventScroll: true });
}

function schedule() {
  if (document.querySelector("[data-pending]")) setTimeout(refresh, PENDING_MILLIS);
  else if (document.querySelector("main[data-live]")) setTimeout(refresh, LIVE_MILLIS);
}

// Pans and zooms a drawing by its buttons, the wheel, dragging, and the keys + - 0 and arrows.
function makeZoomable(viewer) {
  const svg = viewer.querySelector("svg.sheet");
  const box = svg.viewBox.baseVal;
  const whole = { width: box.width, height: box.height };
  const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
  const pan = (dx, dy) => {
    box.x = clamp(box.x + dx, 0, whole.width - box.width);
    box.y = clamp(box.y + dy, 0, whole.height - box.height);
  };
  const zoom = (factor, at = { x: box.x + box.width / 2, y: box.y + box.height / 2 }) => {
    const scale = clamp(box.width / factor, whole.width / 30, whole.width) / box.width;
    box.width *= scale;
    box.height *= scale;
    pan((at.x - box.x) * (1 - scale), (at.y - box.y) * (1 - scale));
    viewer.classList.toggle("zoomed", box.width < whole.width * 0.99);
  };
  const pointOf = (event) =>
    new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());

  viewer.addEventListener("click", ({ target }) => {
    if (target.dataset.zoom) zoom(Number(target.dataset.zoom));
  });
  svg.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoom(event.deltaY < 0 ? 1.2 : 1 / 1.2, pointOf(event));
  });
  viewer.addEventListener("keydown", (event) => {
    const step = box.width / 10;
    const move = {
      "+": () => zoom(1.5), "=": () => zoom(1.5), "-": () => zoom(1 / 1.5), 0: () => zoom(0.01),
      ArrowLeft: () => pan(-step, 0), ArrowRight: () => pan(step, 0),
      ArrowUp: () => pan(0, -step), ArrowDown: () => pan(0, step),
    }[event.key];
    if (move && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      move();
    }
  });

  let grip = null;
  svg.addEventListener("dragstart", (event) => event.preventDefault());
  svg.addEventListener("pointerdown", (event) => {
    grip = { at: pointOf(event), x: event.clientX, y: event.clientY };
  });
  svg.addEventListener("pointermove", (event) => {
    if (!grip || !event.buttons) return;
    // Capturing the pointer also keeps the drag from ending as a click on a component.
    if (Math.hypot(event.clientX - grip.x, event.clientY - grip.y) > 5) {
      svg.setPointerCapture(event.pointerId);
    }
    const at = pointOf(event);
    pan(grip.at.x - at.x, grip.at.y - at.y);
  });

  const found = svg.querySelectorAll(".found");
  if (found.length === 1) {
    const place = found[0].getBBox();
    zoom(2.5);
    pan(
      place.x + place.width / 2 - box.x - box.width / 2,
      place.y + place.height / 2 - box.y - box.height / 2,
    );
  }
}

document.querySelectorAll(".viewer").forEach(makeZoomable);
schedule();
