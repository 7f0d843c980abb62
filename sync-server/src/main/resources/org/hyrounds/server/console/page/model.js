// Comforts for the engineer's pages, which also work without them.
"use strict";

function placeByPointing(viewer, form) {
  const svg = viewer.querySelector("svg.sheet");
  const place = (x, y) => {
    const at = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM().inverse());
    form.elements.x.value = at.x.toFixed(1);
    form.elements.y.value = at.y.toFixed(1);
    form.requestSubmit();
  };
  let down = null;
  svg.addEventListener("pointerdown", (event) => (down = event));
  svg.addEventListener("click", (event) => {
    const dragged = down && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > 5;
    if (!dragged) place(event.clientX, event.clientY);
  });
  viewer.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.target !== viewer) return;
    const frame = viewer.getBoundingClientRect();
    place(frame.x + frame.width / 2, frame.y + frame.height / 2);
  });
}

function selectLine(area, line) {
  const lines = area.value.split("\n");
  const end = lines.slice(0, line).join("\n").length;
  area.focus();
  area.setSelectionRange(end - (lines[line - 1] ?? "").length, end);
  area.scrollTop = (area.scrollHeight * (line - 6)) / lines.length;
}

document.querySelectorAll(".placing").forEach((viewer) => placeByPointing(viewer, document.getElementById("place")));
document.querySelectorAll("textarea[data-line]").forEach((area) => selectLine(area, Number(area.dataset.line)));
document.querySelectorAll("input[data-zone]").forEach((input) => {
  input.value ||= Intl.DateTimeFormat().resolvedOptions().timeZone;
});
