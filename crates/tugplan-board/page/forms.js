// The forms about the day as a whole.

import { ask, askForEdit, field, labelled, numberField, showDialog } from "./dialog.js";
import { button, buttons, choice, element, faint, list, notify } from "./dom.js";
import { day, session } from "./session.js";

const OBJECTIVES = [
  ["fuel", "Least fuel"],
  ["makespan", "Earliest finish"],
  ["buffer", "Most buffer before unpredictable jobs"],
  ["compromise", "A compromise of the three"],
];
const CREWS = [
  ["lean", "No spare tug on a job"],
  ["minimal", "The fewest that the fleet allows"],
  ["any", "Any that is strong enough"],
];

export function askForJob() {
  const places = session.view?.places ?? [];
  if (!places.length) {
    notify("This day gives its distances as matrices, so it has no places for a new job.", "refused");
    return;
  }
  const options = [["", ""], ...places.map((place) => [place, place])];
  const fields = [
    field("Name", "name"),
    field("Start", "at", { placeholder: "HH:MM" }),
    numberField("May start later by (min)", "window", 30),
    numberField("Takes (min)", "minutes", 45, { min: "1" }),
    labelled("From", choice(options, "", { name: "from", required: true })),
    labelled("To", choice(options, "", { name: "to", required: true })),
    numberField("Tugs", "tugs", 1, { min: "1" }),
    numberField("Power of each (HP)", "power", 0),
    field("Tags needed", "tags", { required: false, placeholder: "such as escort" }),
  ];
  askForEdit("Add a job", fields, (value) => ({
    kind: "add",
    name: value("name"),
    at: value("at"),
    window_min: Number(value("window")),
    minutes: Number(value("minutes")),
    from: value("from"),
    to: value("to"),
    tugs: Number(value("tugs")),
    min_power_hp: Number(value("power")),
    needs_tags: value("tags")
      .split(/\s*,\s*/)
      .filter(Boolean),
  }));
}

export function askForSettings() {
  if (!session.view) return;
  const { objective, rules, parameters, search_seconds } = session.view.settings;
  const crew = (rules.minimal_crew && "minimal") || (rules.lean_crew && "lean") || "any";
  const optional = { required: false, placeholder: "no limit" };
  const share = { max: "1", step: "any" };
  const fields = [
    labelled("Aim", choice(OBJECTIVES, objective, { name: "objective" })),
    labelled("Crews", choice(CREWS, crew, { name: "crew" })),
    numberField("Longest wait away from a base (min)", "wait", rules.max_wait, optional),
    numberField("Most tugs to call out", "tugs", rules.max_tugs, optional),
    numberField("Uneven workloads allowed (0 to 1)", "fairness", parameters.fairness, share),
    numberField("Confidence in job times (0 to 1)", "alpha", parameters.alpha, share),
    numberField("Longest search (s)", "seconds", search_seconds, { min: "1" }),
    faint("The next new day starts with these settings."),
  ];
  askForEdit("Settings", fields, (value) => ({
    kind: "settings",
    settings: {
      objective: value("objective"),
      rules: {
        ...rules,
        lean_crew: value("crew") === "lean",
        minimal_crew: value("crew") === "minimal",
        max_wait: value("wait") ? Number(value("wait")) : null,
        max_tugs: value("tugs") ? Number(value("tugs")) : null,
      },
      parameters: { ...parameters, fairness: Number(value("fairness")), alpha: Number(value("alpha")) },
      search_seconds: Number(value("seconds")),
    },
  }));
}

export function askForClock() {
  const fields = [
    faint("Jobs that were to start before now count as begun, and keep their tugs."),
    field("Hold the clock at", "at", { required: false, value: session.view?.now }),
    faint("Leave it empty to follow this computer's clock."),
  ];
  ask("Clock", fields, (value) => ({ do: "set_clock", at: value("at") || null }), "Set");
}

export function offerOutput() {
  /** @type {(file: string, text: string) => HTMLElement[]} */
  const link = (file, text) => [
    element("a", { href: `/days/${day}/${file}`, target: file.endsWith(".html") ? "_blank" : "" }, text),
  ];
  showDialog("Print or download", (close) => [
    session.view?.proposal && element("p", { className: "alarm" }, "These hold the accepted plan, not the proposal."),
    session.view?.status.is_searching &&
      !session.view.proposal &&
      element("p", { className: "alarm" }, "The plan may still change. Stop the search before you hand out orders."),
    element("h3", {}, "Pages to print"),
    list([link("day.html", "The whole day"), link("orders.html", "Each tug's orders, a sheet for each")]),
    element("h3", {}, "Files"),
    list([
      link("schedule.xlsx", "Schedule (XLSX)"),
      link("instance.json", "Instance (JSON)"),
      link("plan.json", "Plan (JSON)"),
    ]),
    buttons(button("Close", close)),
  ]);
}
