// Building the page. Strings only ever become text, so no name can become markup.

/** @typedef {Node | string | false | null | undefined} Child */

/** @param {Child[]} children */
const present = (children) => /** @type {(Node | string)[]} */ (children.filter(Boolean));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {Child[]} children
 */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  Object.assign(made, properties);
  made.append(...present(children));
  return made;
}

/**
 * @param {string} text
 * @param {() => unknown} onclick
 * @param {Partial<HTMLButtonElement>} properties
 */
export const button = (text, onclick, properties = {}) =>
  element("button", { type: "button", onclick, ...properties }, text);

/** @param {Child[]} children */
export const buttons = (...children) => element("div", { className: "buttons" }, ...children);

/** @param {Child[]} children */
export const faint = (...children) => element("p", { className: "faint" }, ...children);

/** @param {Child[][]} items */
export const list = (items) => element("ul", {}, ...items.map((item) => element("li", {}, ...item)));

/**
 * @param {string[]} header
 * @param {Child[][]} rows
 */
export function table(header, rows) {
  const head = element("tr", {}, ...header.map((name) => element("th", {}, name)));
  const body = rows.map((row) => element("tr", {}, ...row.map((cell) => element("td", {}, cell))));
  return element("table", {}, element("thead", {}, head), element("tbody", {}, ...body));
}

/**
 * @param {string[][]} options Each a value and its text.
 * @param {string} chosen
 * @param {Partial<HTMLSelectElement>} properties
 */
export function choice(options, chosen, properties) {
  const made = options.map(([value, text]) => element("option", { value, selected: value === chosen }, text));
  return element("select", properties, ...made);
}

/** @param {string} id */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/** @param {Element} control */
const focusKey = (control) => control.getAttribute("aria-label") ?? control.textContent;

/**
 * Replaces an element's content. The keyboard's place, and which folds are open, stay as they were.
 * @param {HTMLElement} host
 * @param {Child[]} children
 */
export function fill(host, ...children) {
  const focused = host.contains(document.activeElement) ? document.activeElement : null;
  const folds = new Map([...host.querySelectorAll("details")].map((fold) => [fold.id, fold.open]));
  host.replaceChildren(...present(children));
  for (const fold of host.querySelectorAll("details")) fold.open = folds.get(fold.id) ?? fold.open;
  if (!focused) return;
  /** @type {HTMLElement[]} */
  const controls = Array.from(host.querySelectorAll("button, a, input, select, summary, [tabindex]"));
  (controls.find((control) => focusKey(control) === focusKey(focused)) ?? controls[0])?.focus({ preventScroll: true });
}

/** @type {WeakMap<HTMLElement, string>} */
const lastShown = new WeakMap();

/**
 * Whether an element last showed something else. Leaving it alone otherwise keeps text selected and tooltips open.
 * @param {HTMLElement} host
 * @param {unknown} data
 */
export function isStale(host, data) {
  const text = JSON.stringify(data);
  const differs = lastShown.get(host) !== text;
  lastShown.set(host, text);
  return differs;
}

/**
 * Shows one of the server's drawings, whose own template has escaped its text.
 * @param {HTMLElement} host
 * @param {string} svg
 */
export function showDrawing(host, svg) {
  if (isStale(host, svg)) host.replaceChildren(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
}

/**
 * Tells what was done or refused, until the next thing is.
 * @param {string} text
 * @param {"done" | "refused"} kind
 */
export function notify(text, kind = "done") {
  const notice = byId("notice");
  const message = element("span", {}, text);
  notice.className = kind;
  notice.replaceChildren(...(text ? [message, button("Dismiss", () => notify(""))] : []));
  if (kind === "done") setTimeout(() => message.isConnected && notify(""), 5000);
}
