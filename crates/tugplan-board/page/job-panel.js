// The selected job: its facts, what can be done to it, and the other tugs that could take it.

import { askForEdit, field, numberField } from "./dialog.js";
import { button, buttons, element, faint, list } from "./dom.js";
import { heading, stateInWords } from "./lists.js";
import { propose, select, session } from "./session.js";

/** @param {string} job */
function askForDelay(job) {
  const fields = [
    numberField("Later by (min)", "minutes", 30, { required: false, min: "-1440" }),
    field("Or a new time", "at", { required: false, placeholder: "HH:MM" }),
  ];
  askForEdit(`Delay ${job}`, fields, (value) =>
    value("at") ? { kind: "rebook", job, at: value("at") } : { kind: "delay", job, minutes: Number(value("minutes")) },
  );
}

/**
 * @param {string} job
 * @param {"started" | "ended"} kind
 */
function askForReport(job, kind) {
  const word = kind === "started" ? "Started" : "Done";
  const fields = [field(`${word} at`, "at", { value: session.view?.now })];
  askForEdit(`${job}: ${word.toLowerCase()}`, fields, (value) => ({ kind, job, at: value("at") }));
}

/** @param {Job} job */
function actions({ id, state, pinned_to, tugs }) {
  const cancel = button("Cancel job", () => propose({ kind: "cancel", job: id }));
  if (state === "handed_over") return [button("Take back", () => propose({ kind: "take_back", job: id })), cancel];
  const isToCome = state === "planned" || state === "not_planned";
  const isReported = state === "started" || state === "done";
  return [
    !isReported && button("Delay", () => askForDelay(id)),
    tugs.length > 0 && button("Started", () => askForReport(id, "started")),
    tugs.length > 0 && button("Done", () => askForReport(id, "ended")),
    !isReported && cancel,
    isToCome && button("Leave to another company", () => propose({ kind: "hand_over", job: id })),
    pinned_to.length > 0 && button("Unpin", () => propose({ kind: "unpin", job: id })),
  ];
}

/**
 * @param {Job} job
 * @param {Candidates} candidates
 */
function otherTugs(job, { instead_of, free, busy, cannot }) {
  const offer = (/** @type {Candidate} */ { tug, text }) => [
    button(tug, () => propose({ kind: "pin", job: job.id, tug, instead_of }), { ariaLabel: `Give it to ${tug}` }),
    ` ${text}`,
  ];
  const excuse = (/** @type {Candidate} */ { tug, text }) => [element("strong", {}, tug), `: ${text}`];
  /** @type {(id: string, title: string, items: (Node | string)[][]) => HTMLElement | false} */
  const fold = (id, title, items) =>
    items.length > 0 &&
    element("details", { id, open: true }, element("summary", {}, `${title} (${items.length})`), list(items));
  const member = (/** @type {string} */ tug) =>
    button(tug, () => select({ job: job.id, tug }), { ariaPressed: String(tug === instead_of) });
  return [
    element("h3", {}, `In place of ${instead_of}`),
    job.tugs.length > 1 && element("div", { className: "joined" }, ...job.tugs.map(member)),
    free.length + busy.length + cannot.length === 0 && faint("The fleet has no other tug."),
    fold("free", "Free to take it", free.map(offer)),
    fold("busy", "Only if other jobs move", busy.map(offer)),
    fold("cannot", "Cannot", cannot.map(excuse)),
  ];
}

/**
 * @param {Job} job
 * @param {Candidates | null} candidates
 */
export function jobPanel(job, candidates) {
  const crew = job.tugs.map((tug) => (job.pinned_to.includes(tug) ? `${tug} (pinned)` : tug));
  const facts = [
    ["State", stateInWords(job)],
    ["Time", job.tugs.length ? `${job.start} to ${job.end}` : ""],
    ["Booked", job.window],
    ["Way", job.way],
    ["Needs", job.need],
    ["Tugs", crew.join(", ")],
  ].filter(([, value]) => value);
  return [
    heading(job.id),
    ...job.reasons.map((reason) => element("p", { className: "alarm" }, reason)),
    element("dl", {}, ...facts.flatMap(([name, value]) => [element("dt", {}, name), element("dd", {}, value)])),
    buttons(...actions(job)),
    ...(candidates ? otherTugs(job, candidates) : []),
  ];
}
