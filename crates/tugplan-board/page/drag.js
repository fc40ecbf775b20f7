// Dragging a job to another tug's row, which proposes to pin it there.

import { meaning } from "./chart.js";
import { byId, element, notify } from "./dom.js";
import { propose, select, session } from "./session.js";

/** A press that moves less than this is a click. */
const LEAST_DRAG_PX = 5;
/** This near the chart's top or bottom, the rows scroll. */
const EDGE_PX = 30;
const SCROLL_PX = 8;

/** @param {PointerEvent} pointer */
function rowUnder(pointer) {
  const { top, bottom, left, right } = byId("scroller").getBoundingClientRect();
  const isInside = pointer.y > top + byId("axis").clientHeight && pointer.y < bottom;
  if (!isInside || pointer.x < left || pointer.x > right) return null;
  const holdsPointer = (/** @type {Element} */ row) => {
    const box = row.getBoundingClientRect();
    return box.top <= pointer.y && pointer.y < box.bottom;
  };
  return [...byId("rows").querySelectorAll("[data-row]")].find(holdsPointer) ?? null;
}

/**
 * @param {string} job
 * @param {string | undefined} from
 * @param {string | undefined} to
 */
function drop(job, from, to) {
  if (!to || to === from) return;
  select({ job, tug: from });
  const isInCrew = session.view?.jobs.find(({ id }) => id === job)?.tugs.includes(to);
  if (isInCrew) notify(`${to} is on ${job} already.`, "refused");
  else propose({ kind: "pin", job, tug: to, instead_of: from });
}

/** @param {PointerEvent} press */
function follow(press) {
  const { job, tug } = meaning(press.target);
  if (!job || press.button !== 0) return;
  const label = element("div", { id: "dragged" });
  const listeners = new AbortController();
  let pointer = press;

  const show = () => {
    const row = rowUnder(pointer);
    const target = meaning(row).tug;
    byId("rows").querySelector(".target")?.classList.remove("target");
    row?.classList.add("target");
    label.textContent = target && target !== tug ? `${job} → ${target}` : job;
    label.style.translate = `${pointer.x + 14}px ${pointer.y + 10}px`;
  };
  const scrolling = setInterval(() => {
    if (!label.isConnected) return;
    const { top, bottom } = byId("scroller").getBoundingClientRect();
    if (pointer.y > bottom - EDGE_PX) byId("scroller").scrollTop += SCROLL_PX;
    if (pointer.y < top + EDGE_PX) byId("scroller").scrollTop -= SCROLL_PX;
    show();
  }, 30);
  const end = () => {
    listeners.abort();
    clearInterval(scrolling);
    label.remove();
    byId("rows").querySelector(".target")?.classList.remove("target");
  };
  const move = (/** @type {PointerEvent} */ event) => {
    pointer = event;
    if (Math.hypot(event.x - press.x, event.y - press.y) >= LEAST_DRAG_PX) document.body.append(label);
    if (label.isConnected) show();
  };
  const release = (/** @type {PointerEvent} */ event) => {
    const wasDragged = label.isConnected;
    end();
    // After the click that follows, which would otherwise clear the selection.
    const target = meaning(rowUnder(event)).tug;
    if (wasDragged) setTimeout(() => drop(job, tug, target));
  };

  const { signal } = listeners;
  addEventListener("pointermove", move, { signal });
  addEventListener("pointerup", release, { signal });
  addEventListener("pointercancel", end, { signal });
  addEventListener("keydown", (event) => event.key === "Escape" && end(), { signal });
}

export function setUpDragging() {
  byId("rows").onpointerdown = follow;
}
