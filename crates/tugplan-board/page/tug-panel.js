// The selected tug: its hours, its breaks and its orders.

import { askForEdit, field, numberField } from "./dialog.js";
import { button, buttons, element, faint, list, table } from "./dom.js";
import { heading } from "./lists.js";
import { day, propose, session } from "./session.js";

/** @param {string} tug */
function askToTakeOut(tug) {
  const fields = [field("Out of service from", "at", { value: session.view?.now })];
  askForEdit(`Take ${tug} out`, fields, (value) => ({ kind: "take_out", tug, at: value("at") }));
}

/** @param {string} tug */
function askForBreak(tug) {
  const fields = [
    field("From", "at", { placeholder: "HH:MM" }),
    numberField("Lasts (min)", "minutes", 60, { min: "1" }),
    numberField("May begin later by (min)", "window", 60),
    faint("The tug spends it at its own base."),
  ];
  askForEdit(`A break for ${tug}`, fields, (value) => ({
    kind: "add_break",
    tug,
    at: value("at"),
    minutes: Number(value("minutes")),
    window_min: Number(value("window")),
  }));
}

/** @param {Tug} tug */
export function tugPanel({ id, about, is_taken_out, breaks, orders }) {
  const breakItems = breaks.map((text, index) => [
    `${text} `,
    button("Remove", () => propose({ kind: "drop_break", tug: id, index }), {
      ariaLabel: `Remove the break of ${text}`,
    }),
  ]);
  const orderRows = orders.map(({ time, text, task }) => [time, task ? element("strong", {}, text) : text]);
  const printable = `/days/${day}/orders.html?${new URLSearchParams({ tug: id })}`;
  return [
    heading(id),
    faint(about),
    buttons(
      is_taken_out
        ? button("Put back", () => propose({ kind: "put_back", tug: id }))
        : button("Take out", () => askToTakeOut(id)),
      button("Give a break", () => askForBreak(id)),
      element("a", { className: "button", href: printable, target: "_blank" }, "Print orders"),
    ),
    breaks.length > 0 && element("h3", {}, "Breaks"),
    breaks.length > 0 && list(breakItems),
    element("h3", {}, "Orders"),
    orders.length ? table(["Time", "Order"], orderRows) : faint("No jobs."),
  ];
}
