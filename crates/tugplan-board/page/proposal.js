// The change that awaits a decision: what it would move and cost, or why it cannot be and what may give way.

import { button, buttons, byId, element, faint, fill, isStale, list } from "./dom.js";
import { jobLink } from "./lists.js";
import { obey } from "./session.js";

/** @type {[WayOut, string][]} */
const WAYS_OUT = [
  ["run_late", "Run late"],
  ["leave_jobs", "Leave jobs to another company"],
];

const PREFERENCES = { few_changes: "Steady", least_fuel: "Least fuel" };

/** @param {Proposal} proposal */
function impossibility({ causes, way_out }) {
  const reasons = causes.map(({ text, jobs }) => [
    element("div", {}, text),
    element("div", { className: "buttons" }, ...jobs.map(jobLink)),
  ]);
  const choices = WAYS_OUT.map(([way, text]) =>
    button(text, () => obey({ do: "choose", way_out: way }), { ariaPressed: String(way === way_out) }),
  );
  return [
    element("h3", { className: "alarm" }, "The day cannot be done in full and in time"),
    element("div", { className: "long", id: "reasons" }, list(reasons)),
    buttons(...choices),
  ];
}

/** @param {View} view */
export function renderProposal({ proposal, status }) {
  const host = byId("proposal");
  if (!isStale(host, [proposal, status.is_searching])) return;
  const isNew = host.childElementCount === 0;
  if (!proposal) {
    const hadFocus = host.contains(document.activeElement);
    fill(host);
    if (hadFocus) byId("panel").querySelector("h2")?.focus();
    return;
  }
  const { edits, offer, cost, changes, failure, way_out } = proposal;
  const lines = changes.map(({ job, text }) => [jobLink(job), ` ${text}`]);
  const alternatives = proposal.alternatives.map(({ preference, text, is_shown }) =>
    button(`${PREFERENCES[preference]}: ${text}`, () => obey({ do: "prefer", preference }), {
      ariaLabel: PREFERENCES[preference],
      ariaPressed: String(is_shown),
    }),
  );
  const accept = () => obey({ do: "accept", offer }, "Accepted and saved.");
  const progress = offer === null ? "Planning…" : "Still searching for a better plan, or one with fewer changes.";
  fill(
    host,
    element("h2", { tabIndex: -1 }, edits.length ? "Proposed change" : "This day needs a decision"),
    ...edits.map((edit) => element("p", { className: "edit" }, edit)),
    ...(proposal.is_impossible ? impossibility(proposal) : []),
    failure && element("p", { className: "alarm" }, failure),
    alternatives.length > 0 && buttons(...alternatives),
    cost && element("p", { id: "cost" }, cost),
    lines.length > 0 && element("div", { className: "long", id: "changes" }, list(lines)),
    ...proposal.notes.map((note) => faint(`Note: ${note}.`)),
    status.is_searching && faint(progress),
    buttons(
      button("Accept", accept, { className: "primary", disabled: offer === null }),
      edits.length > 0 && button("Discard", () => obey({ do: "discard" })),
      failure && button("Try again", () => obey({ do: "choose", way_out })),
    ),
  );
  if (!isNew) return;
  host.scrollIntoView({ block: "nearest" });
  // After the dialog that made the edit has closed, and handed the focus back.
  setTimeout(() => document.activeElement?.matches("input, select") || host.querySelector("h2")?.focus());
}
